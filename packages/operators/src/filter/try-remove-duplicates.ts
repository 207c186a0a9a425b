import { checkFunction, type Operator, operator } from "@sluice/core";
import { failureMaker } from "../transform/to-failure";
import type { Inspecting } from "../transform/types";
import { DROP, sieve } from "./sieve";

/**
 * Like `removeDuplicates`, but what `equal` throws is the failure: of type `unknown`, or whatever `toFailure` makes
 * of it. An exception from `toFailure` is a defect.
 * Asks upstream for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from(["1", "01", "two"])
 *   .pipe(tryRemoveDuplicates((a, b) => BigInt(a) === BigInt(b), () => "not a number"))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, not a number
 * ```
 */
export function tryRemoveDuplicates<Value>(
  equal: (previous: Value, current: Value) => boolean,
): Inspecting<Value, unknown>;
export function tryRemoveDuplicates<Value, Failure>(
  equal: (previous: Value, current: Value) => boolean,
  toFailure: (reason: unknown) => Failure,
): Inspecting<Value, Failure>;
export function tryRemoveDuplicates<Value>(
  equal: (previous: Value, current: Value) => boolean,
  toFailure?: (reason: unknown) => unknown,
): Operator<Value, Value, unknown> {
  checkFunction("tryRemoveDuplicates", "equal", equal);
  const fail = failureMaker("tryRemoveDuplicates", toFailure);
  const makeStep = () => {
    let started = false;
    let previous: Value;
    return (value: Value) => {
      const duplicate = started && equal(previous, value);
      started = true;
      previous = value;
      return duplicate ? DROP : value;
    };
  };
  return operator("tryRemoveDuplicates", (upstream) => sieve(upstream, makeStep, fail));
}
