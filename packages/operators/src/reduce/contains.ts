import { operator } from "@sluice/core";
import { same } from "../filter/same";
import { containsWhere } from "./contains-where";
import type { Reducing } from "./fold";

/**
 * Emits `true` and cancels upstream as soon as a value equals `wanted`, or `false` if upstream finishes
 * first. It compares as `Array.prototype.includes` does. Asks upstream for everything, once downstream has
 * asked.
 *
 * @example
 * ```ts
 * range(0, Infinity)
 *   .pipe(contains(3))
 *   .sink(console.log);
 * // logs: true
 * ```
 */
export function contains<Value>(wanted: NoInfer<Value>): Reducing<Value, boolean> {
  return operator(
    "contains",
    containsWhere((value) => same(value, wanted)),
  );
}
