import { operator, type Publisher, type Shape } from "@sluice/core";
import { checkIndex } from "./check-index";
import { outputIn } from "./output-in";

/**
 * Emits the value at `index`, counted from 0, then cancels upstream and finishes. It is empty if upstream
 * finishes sooner. Asks upstream for one, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from(["a", "b", "c"])
 *   .pipe(outputAt(1))
 *   .sink(console.log);
 * // logs: b
 * ```
 */
export function outputAt(
  index: 0,
): <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => Publisher<T, F, Exclude<S, "may emit many">>;
export function outputAt(
  index: number,
): <T, F>(upstream: Publisher<T, F>) => Publisher<T, F, "may be empty" | "may be late">;
export function outputAt(index: number): <T, F>(upstream: Publisher<T, F>) => Publisher<T, F> {
  checkIndex("outputAt", "index", index);
  return operator("outputAt", outputIn(index, index + 1));
}
