interface Traced {
  captureStackTrace?(target: object, above: unknown): void;
}

/** Notes who called `callee`. The result gives an error that stack, so that a runner points at the test's line. */
export function callSite(callee: unknown): <E extends Error>(error: E) => E {
  const site = new Error();
  (Error as Traced).captureStackTrace?.(site, callee);
  return (error) => {
    const frames = site.stack?.replace(/^Error.*\n/, "") ?? "";
    error.stack = `${error.name}: ${error.message}\n${frames}`;
    return error;
  };
}
