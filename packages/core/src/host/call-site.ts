interface Tracing {
  captureStackTrace?(target: object, above: unknown): void;
}

/** Gives an error the stack that {@link callSite} noted, and returns it. */
export type Blame = <E extends Error>(error: E) => E;

/**
 * Notes who is calling `callee`. An error that a timer or a value raises later can then point at the line that built
 * the stage, where its own stack would hold only the library. Noting takes a few microseconds.
 *
 * @example
 * ```ts
 * function nonEmpty(): Operator<string> {
 *   const blame = callSite(nonEmpty);
 *   return map((text) => {
 *     if (text === "") throw blame(new RangeError("nonEmpty: got an empty string"));
 *     return text;
 *   });
 * }
 * ```
 */
export function callSite(callee: (...args: never[]) => unknown): Blame {
  const { captureStackTrace } = Error as Tracing;
  // The engine turns the frames into text only when they are read.
  const site: { stack?: string | undefined } = captureStackTrace ? {} : new Error();
  captureStackTrace?.(site, callee);
  return (error) => {
    error.stack = `${error.name}: ${error.message}\n${site.stack?.replace(/^Error.*\n?/, "") ?? ""}`;
    return error;
  };
}
