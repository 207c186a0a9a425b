import {
  type BufferOptions,
  checkBufferOptions,
  checkCount,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  Stage,
  type Subscriber,
} from "@sluice/core";
import type { UnlessPositive } from "./unless-positive";

class Buffered<Value, Failure> extends Stage<Value, Failure> {
  /** @param ahead - How many values to have queued or asked for. */
  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    queue: BufferOptions,
    private readonly ahead: number,
  ) {
    super(downstream, upstream, queue);
  }

  value(value: Value): void {
    this.outlet.send(value);
    this.refill();
  }

  protected override begin(): void {
    this.refill();
    super.begin();
  }

  protected override pull(): void {
    if (this.ahead === 0) super.pull();
  }

  protected override delivered(): void {
    this.refill();
  }

  private refill(): void {
    this.inlet.topUp(this.ahead - this.outlet.queued);
  }
}

/**
 * Queues up to `size` values for a subscriber that is not ready for them.
 *
 * Without `whenFull` it loses nothing: it asks upstream for `size` values at the start, and for one more for each
 * that it delivers. With `whenFull` it asks for everything, and one value too many is dropped (`"dropNewest"`),
 * pushes out the oldest (`"dropOldest"`) or is an `OverflowError` defect (`"error"`).
 *
 * A size of `Infinity` holds 1,048,576 values and drops none: with any `whenFull`, one more is the defect.
 *
 * @example
 * ```ts
 * const newest = range(0, 100).pipe(buffer({ size: 2, whenFull: "dropOldest" }));
 * for await (const n of newest) if (n > 0) console.log(n);
 * // logs: 98, 99
 * ```
 */
export function buffer(options: { size: number; whenFull?: "error" | undefined }): GenericOperator;
export function buffer<Size extends number>(
  options: BufferOptions & { size: Size },
): GenericOperator<never, UnlessPositive<Size, "may be empty" | "may be late">>;
export function buffer(options: BufferOptions & { size: number }): GenericOperator {
  checkBufferOptions("buffer", options);
  checkCount("buffer", "size", options?.size);
  const { whenFull } = options;
  const unlimited = options.size === Infinity;
  const size = unlimited ? QUEUE_LIMIT : options.size;
  const queue: BufferOptions = { size, whenFull: unlimited ? "error" : whenFull };
  const ahead = whenFull ? Infinity : size;
  return operator("buffer", (upstream) =>
    produce((downstream) => new Buffered(downstream, upstream, queue, ahead)),
  );
}
