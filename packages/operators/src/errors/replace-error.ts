import { just, operator, type Publisher, type Shape } from "@sluice/core";
import { recover } from "./recover";

/**
 * Replaces a failure with `value`, which waits for demand, and a finish. A defect passes. Asks upstream for what
 * downstream asks.
 *
 * @example
 * ```ts
 * fail("offline").pipe(replaceError("unknown")).sink(console.log);
 * // logs: unknown
 * ```
 */
export function replaceError<Value>(
  value: Value,
): <T, S extends Shape>(upstream: Publisher<T, unknown, S>) => Publisher<T | Value, never, S> {
  return operator("replaceError", (upstream) => recover("replaceError", upstream, () => just(value)));
}
