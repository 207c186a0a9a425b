import { checkFunction, type Operator, operator } from "@sluice/core";
import { failureMaker } from "../transform/to-failure";
import type { Inspecting } from "../transform/types";
import { DROP, sieve } from "./sieve";

/**
 * Like `filter`, but what `predicate` throws is the failure: of type `unknown`, or whatever `toFailure` makes
 * of it. An exception from `toFailure` is a defect. Asks upstream for what downstream asks, plus one for each
 * value dropped.
 *
 * @example
 * ```ts
 * from(["1", "-2", "three"])
 *   .pipe(tryFilter((text) => BigInt(text) > 0, () => "not a number"))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, not a number
 * ```
 */
export function tryFilter<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
): Operator<Value, Kept, unknown, "may be empty" | "may be late">;
export function tryFilter<Value, Kept extends Value, Failure>(
  predicate: (value: Value) => value is Kept,
  toFailure: (reason: unknown) => Failure,
): Operator<Value, Kept, Failure, "may be empty" | "may be late">;
export function tryFilter<Value>(
  predicate: (value: Value) => unknown,
): Inspecting<Value, unknown, "may be empty" | "may be late">;
export function tryFilter<Value, Failure>(
  predicate: (value: Value) => unknown,
  toFailure: (reason: unknown) => Failure,
): Inspecting<Value, Failure, "may be empty" | "may be late">;
export function tryFilter<Value>(
  predicate: (value: Value) => unknown,
  toFailure?: (reason: unknown) => unknown,
): Operator<Value, Value, unknown, "may be empty" | "may be late"> {
  checkFunction("tryFilter", "predicate", predicate);
  const fail = failureMaker("tryFilter", toFailure);
  const step = (value: Value) => (predicate(value) ? value : DROP);
  return operator("tryFilter", (upstream) => sieve(upstream, () => step, fail));
}
