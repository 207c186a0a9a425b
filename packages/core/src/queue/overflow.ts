import { checkCount, checkOptions, refuse } from "../checks/checks";

/** How many values a queue that demand does not bound may hold: 1,048,576. */
export const QUEUE_LIMIT = 1_048_576;

/** The queue of a subscriber that has no demand while its source goes on pushing. */
export interface BufferOptions {
  /** How many values may wait. The default is 1,048,576. */
  size?: number | undefined;
  /** What happens to one value more. The default, `"error"`, ends that subscriber with an `OverflowError` defect. */
  whenFull?: "error" | "dropOldest" | "dropNewest" | undefined;
}

/** Throws unless `options` are valid buffer options or `undefined`. */
export function checkBufferOptions(caller: string, options: BufferOptions | undefined): void {
  checkOptions(caller, options);
  const { size = QUEUE_LIMIT, whenFull = "error" } = options ?? {};
  checkCount(caller, "size", size);
  if (whenFull !== "error" && whenFull !== "dropOldest" && whenFull !== "dropNewest") {
    refuse(caller, "whenFull", '"error", "dropOldest" or "dropNewest"', whenFull, RangeError);
  }
}

/**
 * The defect of a stream whose values came faster than they were taken, until a queue was full.
 *
 * @example
 * ```ts
 * const subject = new PassthroughSubject<number>({ size: 1 });
 * subject.subscribe({
 *   receiveSubscription() {},
 *   receive: () => 0,
 *   receiveCompletion: (end) => console.log(end.kind === "defect" && end.cause instanceof OverflowError),
 * });
 * subject.send(1);
 * subject.send(2);
 * // logs: true
 * ```
 */
export class OverflowError extends Error {
  override readonly name = "OverflowError";

  constructor(
    /** The number that was exceeded. */
    readonly limit: number,
    message = `A queue is full at its limit of ${limit} values. Request values sooner, raise the buffer's ` +
      '`size`, or let it drop values with `whenFull: "dropOldest"` or `"dropNewest"`.',
  ) {
    super(message);
  }
}
