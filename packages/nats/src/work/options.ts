import {
  checkCount,
  checkDuration,
  checkOptions,
  checkScheduler,
  refuse,
  type Scheduler,
} from "@sluice/core";
import { backoff } from "@sluice/operators";
import { timerScheduler } from "@sluice/schedulers";
import { checkKeys, checkRange } from "../checks";

/** The options of {@link work}. */
export interface WorkOptions {
  /** How many handlers may be running or have an outcome waiting, up to 100,000. The default is 1. */
  concurrency?: number | undefined;
  /** How many times a message is tried before it becomes a dead letter. The default is 5. */
  attempts?: number | undefined;
  /** How many milliseconds pass before a retry. By default a second, doubling each time up to a minute. */
  delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /** After how many milliseconds a handler is aborted, and has failed with a `TimeoutError`. By default, never. */
  timeout?: number | undefined;
  /** When it aborts, the worker takes no more messages, lets its running handlers end, and finishes. */
  signal?: AbortSignal | undefined;
  /** The clock of `timeout` and `within`. The broker's own clock times `delay`. */
  scheduler?: Scheduler | undefined;
}

/** The options of {@link workBatches}. */
export interface WorkBatchesOptions extends WorkOptions {
  /** The most messages in a batch, up to 100,000. The default is 100. */
  size?: number | undefined;
  /** How many milliseconds a message may wait for its batch to fill. The default is 1,000. */
  within?: number | undefined;
}

/** The checked options. */
export interface Policy {
  concurrency: number;
  attempts: number;
  delay(attempt: number, error: unknown): number;
  timeout: number;
  signal: AbortSignal | undefined;
  scheduler: Scheduler;
  size: number;
  within: number;
}

const MOST = 100_000;

function delayOf(caller: string, delay: NonNullable<WorkOptions["delay"]>): Policy["delay"] {
  const checked = (argument: string, ms: number) => {
    checkDuration(caller, argument, ms);
    return ms === Infinity ? refuse(caller, argument, "finite", ms, RangeError) : ms;
  };
  if (typeof delay === "function")
    return (attempt, error) => checked("the result of delay", delay(attempt, error));
  checked("delay", delay);
  return () => delay;
}

export function policyOf(caller: string, options: WorkOptions, size = 1, within = 0): Policy {
  checkOptions(caller, options);
  const {
    concurrency = 1,
    attempts = 5,
    delay = backoff({ initial: 1000, max: 60_000 }),
    timeout = Infinity,
    signal,
    scheduler = timerScheduler,
    ...others
  } = options;
  checkKeys(caller, others);
  checkRange(caller, "concurrency", concurrency, 1, MOST);
  checkCount(caller, "attempts", attempts, 1);
  checkDuration(caller, "timeout", timeout);
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    refuse(caller, "signal", "an AbortSignal", signal);
  checkScheduler(caller, scheduler);
  checkRange(caller, "size", size, 1, MOST);
  checkDuration(caller, "within", within);
  return { concurrency, attempts, delay: delayOf(caller, delay), timeout, signal, scheduler, size, within };
}
