import {
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
  type Operator,
  operator,
  produce,
  QUEUE_LIMIT,
} from "@sluice/core";
import { checkFlag } from "../flow/check-flag";
import { checkNames } from "../flow/check-names";
import { failureMaker } from "../transform/to-failure";
import { Caller, type Work } from "./caller";
import { KeyedCaller } from "./keyed-caller";
import { RUNNING_LIMIT } from "./running-limit";

/** The options of {@link mapAsync}. */
export interface MapAsyncOptions<Failure = unknown, Input = unknown> {
  /** How many calls may be running or have a result waiting. The default is 1. */
  concurrency?: number | undefined;
  /** Whether results keep the order of the values, as they do by default, or come as they are ready. */
  ordered?: boolean | undefined;
  /** Turns a rejection into a typed failure. Without it the failure type is `unknown`. */
  toFailure?: ((reason: unknown) => Failure) | undefined;
  /** Whether a failure, of a call or of upstream, aborts the running calls and passes at once. */
  failFast?: boolean | undefined;
  /** Values with one key, as a `Map` compares keys, are worked on one at a time and in order. */
  key?: ((value: Input) => unknown) | undefined;
  /**
   * With `key`, how many values and results may wait before upstream does. The default is 128 times `concurrency`,
   * but from 1,024 to 100,000. `Infinity` is 1,048,576.
   */
  readAhead?: number | undefined;
}

/**
 * Calls an asynchronous function on each value and emits the results. As downstream asks, it asks upstream for
 * enough to have `concurrency` calls running or waiting to be taken. Cancelling aborts the signals of the running
 * calls; those of a function that declares exactly one parameter share one. A rejection, or an exception from `work`,
 * is the failure; like upstream's ending, it follows the results that come before it, unless `failFast` is set.
 *
 * With `key`, a value waits for the call before it that has the same key, and upstream is read further, up to
 * `readAhead` values, to keep `concurrency` calls running. No call starts for a value after one that failed.
 *
 * With a `concurrency` of `Infinity`, more than 100,000 calls at once are an `OverflowError` defect.
 *
 * @example
 * ```ts
 * range(1, 4)
 *   .pipe(mapAsync(async (id) => `user ${id}`, { concurrency: 2, toFailure: String }))
 *   .sink({ value: console.log, failure: console.error });
 * // logs: user 1, user 2, user 3
 * ```
 */
export function mapAsync<Input, Output, Failure>(
  work: (value: Input, signal: AbortSignal) => Output | PromiseLike<Output>,
  options: MapAsyncOptions<Failure, Input> & { toFailure: (reason: unknown) => Failure },
): Operator<Input, Output, Failure, "may be late">;
export function mapAsync<Input, Output>(
  work: (value: Input, signal: AbortSignal) => Output | PromiseLike<Output>,
  options?: MapAsyncOptions<unknown, Input>,
): Operator<Input, Output, unknown, "may be late">;
export function mapAsync<Input, Output>(
  work: Work<Input, Output>,
  options: MapAsyncOptions<unknown, Input> = {},
): Operator<Input, Output, unknown, "may be late"> {
  checkFunction("mapAsync", "work", work);
  checkOptions("mapAsync", options);
  checkNames("mapAsync", options, { concurrency: ["maxPublishers", "concurrent"] });
  const { concurrency = 1, ordered = true, failFast = false, key } = options;
  checkCount("mapAsync", "concurrency", concurrency, 1);
  checkFlag("mapAsync", "ordered", ordered);
  checkFlag("mapAsync", "failFast", failFast);
  checkOptionalFunction("mapAsync", "key", key);
  const { readAhead = Math.min(Math.max(1024, 128 * concurrency), RUNNING_LIMIT) } = options;
  checkCount("mapAsync", "readAhead", readAhead, 1);
  const ahead = readAhead === Infinity ? QUEUE_LIMIT : readAhead;
  const policy = {
    work,
    concurrency,
    ordered,
    failFast,
    toFailure: failureMaker("mapAsync", options.toFailure),
  };
  return operator("mapAsync", (upstream) =>
    produce((downstream) =>
      key
        ? new KeyedCaller(downstream, upstream, policy, key, ahead)
        : new Caller(downstream, upstream, policy),
    ),
  );
}
