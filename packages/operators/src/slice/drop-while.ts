import { checkFunction, type Operator, operator } from "@sluice/core";
import { DROP, sieve } from "../filter/sieve";
import type { Inspecting } from "../transform/types";

/** Makes one subscription's step. */
export function dropping<Value>(predicate: (value: Value) => unknown): (value: Value) => Value | typeof DROP {
  let open = false;
  return (value) => {
    if (!open && predicate(value)) return DROP;
    open = true;
    return value;
  };
}

/**
 * Drops values until `predicate` refuses one, then emits that one and all the rest untested. Asks upstream
 * for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from([1, 2, 5, 1])
 *   .pipe(dropWhile((n) => n < 3))
 *   .sink(console.log);
 * // logs: 5, 1
 * ```
 */
export function dropWhile<Value>(
  predicate: (value: Value) => unknown,
): Inspecting<Value, never, "may be empty" | "may be late">;
export function dropWhile<Value>(
  predicate: (value: Value) => unknown,
): Operator<Value, Value, never, "may be empty" | "may be late"> {
  checkFunction("dropWhile", "predicate", predicate);
  return operator("dropWhile", (upstream) => sieve(upstream, () => dropping(predicate)));
}
