import { checkFunction, operator } from "@sluice/core";
import { fold, type Reducing } from "./fold";

/**
 * Emits `true` and cancels upstream as soon as `predicate` accepts a value, or `false` if upstream finishes
 * first. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * range(1, Infinity)
 *   .pipe(containsWhere((n) => n * n === 49))
 *   .sink(console.log);
 * // logs: true
 * ```
 */
export function containsWhere<Value>(predicate: (value: Value) => unknown): Reducing<Value, boolean> {
  checkFunction("containsWhere", "predicate", predicate);
  const step = (_: boolean, value: Value) => Boolean(predicate(value));
  return operator("containsWhere", (upstream) =>
    fold(upstream, { name: "Contains", seed: () => false, step, isFinal: (found) => found }),
  );
}
