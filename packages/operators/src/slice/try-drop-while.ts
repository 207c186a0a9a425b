import { checkFunction, type Operator, operator } from "@sluice/core";
import { sieve } from "../filter/sieve";
import { failureMaker } from "../transform/to-failure";
import type { Inspecting } from "../transform/types";
import { dropping } from "./drop-while";

/**
 * Like `dropWhile`, but what `predicate` throws is the failure: of type `unknown`, or whatever `toFailure` makes
 * of it. An exception from `toFailure` is a defect.
 * Asks upstream for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from(["1", "two", "3"])
 *   .pipe(tryDropWhile((text) => BigInt(text) < 3, () => "not a number"))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: not a number
 * ```
 */
export function tryDropWhile<Value>(
  predicate: (value: Value) => unknown,
): Inspecting<Value, unknown, "may be empty" | "may be late">;
export function tryDropWhile<Value, Failure>(
  predicate: (value: Value) => unknown,
  toFailure: (reason: unknown) => Failure,
): Inspecting<Value, Failure, "may be empty" | "may be late">;
export function tryDropWhile<Value>(
  predicate: (value: Value) => unknown,
  toFailure?: (reason: unknown) => unknown,
): Operator<Value, Value, unknown, "may be empty" | "may be late"> {
  checkFunction("tryDropWhile", "predicate", predicate);
  const fail = failureMaker("tryDropWhile", toFailure);
  return operator("tryDropWhile", (upstream) => sieve(upstream, () => dropping(predicate), fail));
}
