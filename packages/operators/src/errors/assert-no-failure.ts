import { defect, operator, type Publisher, refuse, type Shape } from "@sluice/core";
import { recomplete } from "./recomplete";

/**
 * Declares that upstream does not fail. If it does, that is a defect: an `Error` with `message`, whose `cause` is
 * the failure. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * fail("missing")
 *   .pipe(assertNoFailure("the defaults are built in"))
 *   .sink({ defect: (cause) => console.log(String(cause)) });
 * // logs: Error: assertNoFailure: the defaults are built in
 * ```
 */
export function assertNoFailure(
  message = "the stream failed",
): <T, S extends Shape>(upstream: Publisher<T, unknown, S>) => Publisher<T, never, S> {
  if (typeof message !== "string") refuse("assertNoFailure", "message", "a string", message);
  return operator("assertNoFailure", (upstream) =>
    recomplete(upstream, (end) =>
      end.kind === "failure" ? defect(new Error(`assertNoFailure: ${message}`, { cause: end.error })) : end,
    ),
  );
}
