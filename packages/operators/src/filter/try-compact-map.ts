import { checkFunction, type Operator, operator } from "@sluice/core";
import { failureMaker } from "../transform/to-failure";
import { DROP, sieve } from "./sieve";

/**
 * Like `compactMap`, but what `transform` throws is the failure: of type `unknown`, or whatever `toFailure`
 * makes of it. An exception from `toFailure` is a defect. Asks upstream for what downstream asks, plus one
 * for each value dropped.
 *
 * @example
 * ```ts
 * from(["1", "null", "{"])
 *   .pipe(tryCompactMap((text): unknown => JSON.parse(text), () => "not JSON"))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: 1, not JSON
 * ```
 */
export function tryCompactMap<Input, Output>(
  transform: (value: Input) => Output,
): Operator<Input, NonNullable<Output>, unknown, "may be empty" | "may be late">;
export function tryCompactMap<Input, Output, Failure>(
  transform: (value: Input) => Output,
  toFailure: (reason: unknown) => Failure,
): Operator<Input, NonNullable<Output>, Failure, "may be empty" | "may be late">;
export function tryCompactMap<Input, Output>(
  transform: (value: Input) => Output,
  toFailure?: (reason: unknown) => unknown,
): Operator<Input, NonNullable<Output>, unknown, "may be empty" | "may be late"> {
  checkFunction("tryCompactMap", "transform", transform);
  const fail = failureMaker("tryCompactMap", toFailure);
  const step = (value: Input) => transform(value) ?? DROP;
  return operator("tryCompactMap", (upstream) => sieve(upstream, () => step, fail));
}
