import { checkFunction, type Operator, operator } from "@sluice/core";
import { sieve } from "../filter/sieve";
import { failureMaker } from "./to-failure";

/**
 * Like `map`, but what `transform` throws is the failure: of type `unknown`, or whatever `toFailure` makes of
 * it. An exception from `toFailure` is a defect. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * from(["1", "one"])
 *   .pipe(tryMap(BigInt, () => "not a number"), map(Number))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, not a number
 * ```
 */
export function tryMap<Input, Output>(transform: (value: Input) => Output): Operator<Input, Output, unknown>;
export function tryMap<Input, Output, Failure>(
  transform: (value: Input) => Output,
  toFailure: (reason: unknown) => Failure,
): Operator<Input, Output, Failure>;
export function tryMap<Input, Output>(
  transform: (value: Input) => Output,
  toFailure?: (reason: unknown) => unknown,
): Operator<Input, Output, unknown> {
  checkFunction("tryMap", "transform", transform);
  const fail = failureMaker("tryMap", toFailure);
  return operator("tryMap", (upstream) => sieve(upstream, () => transform, fail));
}
