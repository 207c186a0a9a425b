import type { Publisher } from "@sluice/core";
import type { Compare } from "./order";
import { type Picking, tryPick } from "./try-pick";

/**
 * Like `min`, but what `compare` throws is the failure: of type `unknown`, or whatever `toFailure` makes
 * of it. An exception from `toFailure` is a defect.
 * Asks upstream for everything, once downstream has asked.
 *
 * @example
 * ```ts
 * from(["10", "9", "eight"])
 *   .pipe(tryMin((a, b) => Number(BigInt(a) - BigInt(b)), () => "not a number"))
 *   .sink({ value: console.log, failure: console.log });
 * // logs: not a number
 * ```
 */
export function tryMin<Value>(compare: Compare<Value>): Picking<Value, unknown>;
export function tryMin<Value, Failure>(
  compare: Compare<Value>,
  toFailure: (reason: unknown) => Failure,
): Picking<Value, Failure>;
export function tryMin<Value>(
  compare: Compare<Value>,
  toFailure?: (reason: unknown) => unknown,
): (upstream: Publisher<Value, unknown>) => Publisher<Value, unknown> {
  return tryPick("tryMin", -1, compare, toFailure);
}
