import { checkOptionalFunction, operator, type Publisher, type Shape } from "@sluice/core";
import { filter } from "../filter/filter";
import { type PickedShape, pick } from "../reduce/pick";

/**
 * Emits the last value, or the last that `predicate` accepts, when upstream finishes. It is empty if there is
 * no such value. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * range(1, 10)
 *   .pipe(last((n) => n % 4 === 0))
 *   .sink(console.log);
 * // logs: 8
 * ```
 */
export function last(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, PickedShape<S>>;
export function last<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
): <F>(upstream: Publisher<Value, F>) => Publisher<Kept, F, "may be empty" | "may be late">;
export function last<Value>(
  predicate?: (value: Value) => unknown,
): <T, F>(
  upstream: Publisher<T, F> & Publisher<Value, unknown>,
) => Publisher<T, F, "may be empty" | "may be late">;
export function last<Value>(
  predicate?: (value: Value) => unknown,
): <F>(upstream: Publisher<Value, F>) => Publisher<Value, F> {
  checkOptionalFunction("last", "predicate", predicate);
  return operator("last", (upstream) =>
    pick("Last", predicate ? filter(predicate)(upstream) : upstream, () => true),
  );
}
