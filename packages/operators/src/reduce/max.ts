import { operator, type Publisher, type Shape } from "@sluice/core";
import { type Comparable, type Compare, outranks } from "./order";
import { type PickedShape, pick } from "./pick";

/**
 * Emits the greatest value when upstream finishes: the earliest of equals, and none if there were none.
 * `compare` is as for `Array.prototype.sort`. Without it, numbers, strings and dates are ordered by `<`, and
 * any `NaN` is the result. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * from(["fig", "cherry", "banana"])
 *   .pipe(max((a, b) => a.length - b.length))
 *   .sink(console.log);
 * // logs: cherry
 * ```
 */
export function max(): <T extends Comparable, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, PickedShape<S>>;
export function max<Value>(
  compare: Compare<Value>,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & Publisher<Value, unknown>,
) => Publisher<T, F, PickedShape<S>>;
export function max<Value>(
  compare?: Compare<Value>,
): <F>(upstream: Publisher<Value, F>) => Publisher<Value, F> {
  const beats = outranks("max", 1, compare);
  return operator("max", (upstream) => pick("Max", upstream, beats));
}
