import { checkFunction, fusedStep, type Operator } from "@sluice/core";
import type { Inspecting } from "../transform/types";

/**
 * Keeps the values that `predicate` accepts, and narrows their type if it is a type guard. Asks upstream for what
 * downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * range(0, 6)
 *   .pipe(filter((n) => n % 2 === 0))
 *   .sink(console.log);
 * // logs: 0, 2, 4
 * ```
 */
export function filter<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
): Operator<Value, Kept, never, "may be empty" | "may be late">;
export function filter<Value>(
  predicate: (value: Value) => unknown,
): Inspecting<Value, never, "may be empty" | "may be late">;
export function filter<Value>(
  predicate: (value: Value) => unknown,
): Operator<Value, Value, never, "may be empty" | "may be late"> {
  checkFunction("filter", "predicate", predicate);
  return fusedStep("filter", predicate);
}
