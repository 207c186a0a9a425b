import { checkFunction, operator } from "@sluice/core";
import { fold, type Reducing } from "./fold";

/**
 * Emits `false` and cancels upstream as soon as `predicate` refuses a value, or `true` if upstream finishes
 * first. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * from([2, 4, 5])
 *   .pipe(allSatisfy((n) => n % 2 === 0))
 *   .sink(console.log);
 * // logs: false
 * ```
 */
export function allSatisfy<Value>(predicate: (value: Value) => unknown): Reducing<Value, boolean> {
  checkFunction("allSatisfy", "predicate", predicate);
  const step = (_: boolean, value: Value) => Boolean(predicate(value));
  return operator("allSatisfy", (upstream) =>
    fold(upstream, { name: "AllSatisfy", seed: () => true, step, isFinal: (all) => !all }),
  );
}
