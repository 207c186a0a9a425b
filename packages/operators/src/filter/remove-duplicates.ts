import { checkFunction, type Operator } from "@sluice/core";
import type { Inspecting } from "../transform/types";
import { same } from "./same";
import { DROP, sieve } from "./sieve";

/**
 * Drops each value that equals the one received just before it, whether or not that one was dropped. By
 * default values are compared with `===`, except that `NaN` equals itself. Asks upstream for what downstream
 * asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from([1, 1, 2, 2, 1])
 *   .pipe(removeDuplicates())
 *   .sink(console.log);
 * // logs: 1, 2, 1
 * ```
 */
export function removeDuplicates<Value>(
  equal?: (previous: Value, current: Value) => boolean,
): Inspecting<Value>;
export function removeDuplicates<Value>(
  equal: (previous: Value, current: Value) => boolean = same,
): Operator<Value> {
  checkFunction("removeDuplicates", "equal", equal);
  return (upstream) =>
    sieve(upstream, () => {
      let started = false;
      let previous: Value;
      return (value) => {
        const duplicate = started && equal(previous, value);
        started = true;
        previous = value;
        return duplicate ? DROP : value;
      };
    });
}
