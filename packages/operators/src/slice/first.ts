import { checkOptionalFunction, operator, type Publisher, type Shape } from "@sluice/core";
import { filter } from "../filter/filter";
import { prefix } from "./prefix";

/**
 * Emits the first value, or the first that `predicate` accepts, then cancels upstream and finishes. It is
 * empty if there is no such value. Asks upstream for one, plus one for each value refused.
 *
 * @example
 * ```ts
 * range(1, Infinity)
 *   .pipe(first((n) => n % 7 === 0))
 *   .sink(console.log);
 * // logs: 7
 * ```
 */
export function first(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, Exclude<S, "may emit many">>;
export function first<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
): <F>(upstream: Publisher<Value, F>) => Publisher<Kept, F, "may be empty" | "may be late">;
export function first<Value>(
  predicate?: (value: Value) => unknown,
): <T, F>(
  upstream: Publisher<T, F> & Publisher<Value, unknown>,
) => Publisher<T, F, "may be empty" | "may be late">;
export function first<Value>(
  predicate?: (value: Value) => unknown,
): <F>(upstream: Publisher<Value, F>) => Publisher<Value, F> {
  checkOptionalFunction("first", "predicate", predicate);
  return operator("first", (upstream) => prefix(1)(predicate ? filter(predicate)(upstream) : upstream));
}
