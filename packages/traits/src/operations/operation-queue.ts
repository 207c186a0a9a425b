import { checkCount, checkOptions } from "@sluice/core";
import { asJob } from "./job";
import type { Operation } from "./operation";
import { Slots } from "./slots";

/** The options of an {@link OperationQueue}. */
export interface OperationQueueOptions {
  /** How many operations run at a time. The default is 1. */
  concurrency?: number | undefined;
}

/**
 * Runs a limited number of operations at a time: the highest priority first, and within one priority in the order
 * in which they were added. An operation holds its slot until it finishes, fails, meets a defect or is cancelled.
 * It runs in the async context of its subscriber, or of the call to `add`.
 *
 * @example
 * ```ts
 * const queue = new OperationQueue({ concurrency: 1 });
 * queue.pause();
 * just("routine").pipe(asOperation(queue)).sink(console.log);
 * just("urgent").pipe(asOperation(queue, { priority: 1 })).sink(console.log);
 * queue.resume();
 * // logs: urgent, routine
 * ```
 */
export class OperationQueue {
  // Internal rather than private: a private member would make the types of two copies incompatible.
  /** @internal */
  readonly _slots: Slots;

  constructor(options: OperationQueueOptions = {}) {
    checkOptions("OperationQueue", options);
    const { concurrency = 1 } = options;
    checkCount("OperationQueue", "concurrency", concurrency, 1);
    this._slots = new Slots(concurrency);
  }

  /** How many operations are waiting or running. */
  get size(): number {
    return this._slots.jobs.size;
  }

  /** Whether `pause` holds operations back. */
  get isPaused(): boolean {
    return this._slots.paused;
  }

  /**
   * Adds an operation, which starts at once if it can. A cancelled one is ignored. Throws if it was added to a
   * queue before, and an `OverflowError` if this one holds 131,072.
   */
  add(operation: Operation): void {
    const job = asJob("OperationQueue.add", "operation", operation);
    if (job.state === "cancelled") return;
    if (job.slots || job.ended) {
      throw new Error("OperationQueue.add: the operation was already added to a queue, and runs only once");
    }
    this._slots.add(job);
  }

  /** Starts no more operations until `resume`. Running ones go on. */
  pause(): void {
    this._slots.paused = true;
  }

  /** Undoes `pause`. */
  resume(): void {
    this._slots.paused = false;
    this._slots.fill();
  }

  /** Cancels every waiting and running operation. Their subscribers get an `OperationCancelledError` defect. */
  cancelAll(): void {
    this._slots.cancelAll();
  }
}
