import { callSite, type Publisher, type Shape } from "@sluice/core";
import { atMostOne } from "./at-most-one";

/**
 * Makes a `Maybe` of a stream that you know to be one. A second value, or a failure after the value, is a
 * `TraitViolationError` defect. Asks upstream for two values, and holds the first until the finish.
 *
 * @example
 * ```ts
 * const match: Maybe<string> = from(["ada"]).pipe(assertMaybe());
 * match.sink(console.log);
 * // logs: ada
 * ```
 */
export function assertMaybe(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, S extends "may be empty" ? S : "may be late"> {
  const blame = callSite(assertMaybe);
  return (upstream) => atMostOne(upstream, { caller: "assertMaybe", trait: "Maybe", blame });
}
