import { checkFunction, type Operator, operator } from "@sluice/core";
import { sieve } from "../filter/sieve";
import { failureMaker } from "./to-failure";

/**
 * Like `scan`, but what `combine` throws is the failure: of type `unknown`, or whatever `toFailure` makes of
 * it. An exception from `toFailure` is a defect. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * const add = (sum: number, n: number) => {
 *   if (sum + n > 5) throw new RangeError("over budget");
 *   return sum + n;
 * };
 * range(1, 9)
 *   .pipe(tryScan(0, add, String))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, 3, RangeError: over budget
 * ```
 */
export function tryScan<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
): Operator<Input, Total, unknown>;
export function tryScan<Input, Total, Failure>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
  toFailure: (reason: unknown) => Failure,
): Operator<Input, Total, Failure>;
export function tryScan<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
  toFailure?: (reason: unknown) => unknown,
): Operator<Input, Total, unknown> {
  checkFunction("tryScan", "combine", combine);
  const fail = failureMaker("tryScan", toFailure);
  const makeStep = () => {
    let total = seed;
    return (value: Input) => {
      total = combine(total, value);
      return total;
    };
  };
  return operator("tryScan", (upstream) => sieve(upstream, makeStep, fail));
}
