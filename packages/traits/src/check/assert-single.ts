import { callSite, type Publisher, type Shape } from "@sluice/core";
import { atMostOne } from "./at-most-one";

/**
 * Makes a `Single` of a stream that you know to be one. No value, a second value, or a failure after the value is
 * a `TraitViolationError` defect. Asks upstream for two values, and holds the first until the finish.
 *
 * @example
 * ```ts
 * const one: Single<number> = from([7]).pipe(assertSingle());
 * one.sink(console.log);
 * // logs: 7
 * ```
 */
export function assertSingle(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, S extends Shape ? "may be late" : never> {
  const blame = callSite(assertSingle);
  return (upstream) => atMostOne(upstream, { caller: "assertSingle", trait: "Single", blame });
}
