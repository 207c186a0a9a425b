import { checkFunction, operator } from "@sluice/core";
import { failureMaker } from "../transform/to-failure";
import { fold, type Reducing } from "./fold";

/**
 * Like `reduce`, but what `combine` throws is the failure: of type `unknown`, or whatever `toFailure` makes
 * of it. An exception from `toFailure` is a defect. Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * const add = (sum: number, n: number) => {
 *   if (sum + n > 5) throw new RangeError("over budget");
 *   return sum + n;
 * };
 * range(1, 9)
 *   .pipe(tryReduce(0, add, String))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: RangeError: over budget
 * ```
 */
export function tryReduce<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
): Reducing<Input, Total, unknown>;
export function tryReduce<Input, Total, Failure>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
  toFailure: (reason: unknown) => Failure,
): Reducing<Input, Total, Failure>;
export function tryReduce<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
  toFailure?: (reason: unknown) => unknown,
): Reducing<Input, Total, unknown> {
  checkFunction("tryReduce", "combine", combine);
  const fail = failureMaker("tryReduce", toFailure);
  return operator("tryReduce", (upstream) =>
    fold(upstream, { name: "TryReduce", seed: () => seed, step: combine, toFailure: fail }),
  );
}
