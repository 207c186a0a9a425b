import { operator, type Publisher, type Shape } from "@sluice/core";
import { type Comparable, type Compare, outranks } from "./order";
import { type PickedShape, pick } from "./pick";

/**
 * Emits the least value when upstream finishes: the earliest of equals, and none if there were none.
 * `compare` is as for `Array.prototype.sort`. Without it, numbers, strings and dates are ordered by `<`, and
 * any `NaN` is the result. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * from([3, 1, 2])
 *   .pipe(min())
 *   .sink(console.log);
 * // logs: 1
 * ```
 */
export function min(): <T extends Comparable, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, PickedShape<S>>;
export function min<Value>(
  compare: Compare<Value>,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & Publisher<Value, unknown>,
) => Publisher<T, F, PickedShape<S>>;
export function min<Value>(
  compare?: Compare<Value>,
): <F>(upstream: Publisher<Value, F>) => Publisher<Value, F> {
  const beats = outranks("min", -1, compare);
  return operator("min", (upstream) => pick("Min", upstream, beats));
}
