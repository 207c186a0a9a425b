import { type Cancellable, checkOptions, type Result, refuse } from "@sluice/core";
import type { Single } from "../types";

/** A `Single` that runs once, when an `OperationQueue` gets to it. `makeOperation` makes one. */
export interface Operation<Output = unknown, Failure = unknown> extends Cancellable {
  /** `"finished"` follows a value, a failure or a defect. */
  readonly state: "waiting" | "running" | "finished" | "cancelled";
  /** The value or failure, once there is one. Cancellation and defects leave none. */
  readonly result: Result<Output, Failure> | undefined;
  /** Stops the work, or keeps it from starting, and frees its slot. Does nothing once it has ended. */
  cancel(): void;
  /**
   * Keeps this operation from starting until `dependency` has ended in any way, on this queue or another. Throws if
   * that would make a cycle, or if this operation has started.
   */
  addDependency(dependency: Operation): void;
  /**
   * The result, whenever it comes. Subscribing does not start the operation, and cancelling does not stop it. If
   * the operation is cancelled, subscribers get an `OperationCancelledError` defect.
   */
  asPublisher(): Single<Output, Failure>;
}

/** The options of `makeOperation` and `asOperation`. */
export interface OperationOptions {
  /** Higher numbers start first. The default is 0. */
  priority?: number | undefined;
}

/** Checks the options and returns their priority. */
export function priorityOf(caller: string, options: OperationOptions): number {
  checkOptions(caller, options);
  const { priority = 0 } = options;
  if (typeof priority !== "number") refuse(caller, "priority", "a number", priority);
  if (Number.isNaN(priority)) refuse(caller, "priority", "a number", priority, RangeError);
  return priority;
}

/**
 * The defect of a subscriber whose operation someone else cancelled.
 *
 * @example
 * ```ts
 * const queue = new OperationQueue();
 * never()
 *   .pipe(asOperation(queue))
 *   .sink({ defect: (cause) => console.log(cause instanceof OperationCancelledError) });
 * queue.cancelAll();
 * // logs: true
 * ```
 */
export class OperationCancelledError extends Error {
  override readonly name = "OperationCancelledError";

  constructor() {
    super(
      "The operation that this subscriber waited for was cancelled, by its cancel() or its queue's cancelAll().",
    );
  }
}
