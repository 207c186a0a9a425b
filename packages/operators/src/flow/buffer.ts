import {
  type BufferOptions,
  checkBufferOptions,
  checkCount,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  refuse,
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

/** Fails, behind the queued values, where the outlet would overflow. */
class FailingWhenFull<Value> extends Buffered<Value, unknown> {
  constructor(
    downstream: Subscriber<Value, unknown>,
    upstream: Publisher<Value, unknown>,
    private readonly size: number,
    private readonly error: unknown,
  ) {
    super(downstream, upstream, { size: Infinity }, Infinity);
  }

  override value(value: Value): void {
    const { outlet, size, error } = this;
    // Values that were asked for, and only wait for `receive` to return, do not count against the size.
    if (outlet.queued < Math.min(size + outlet.demand, Math.max(size, QUEUE_LIMIT))) outlet.send(value);
    else outlet.complete({ kind: "failure", error: typeof error === "function" ? error() : error });
  }
}

/**
 * Queues up to `size` values for a subscriber that is not ready for them.
 *
 * Without `whenFull` it loses nothing: it asks upstream for `size` values at the start, and for one more for each
 * that it delivers. With `whenFull` it asks for everything, and one value too many is dropped (`"dropNewest"`),
 * pushes out the oldest (`"dropOldest"`) or is an `OverflowError` defect (`"error"`), which discards the queue. Add
 * `error`, a value or a function that makes one, for a typed failure that follows the queued values instead.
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
export function buffer<Failure extends NonNullable<unknown>>(options: {
  size: number;
  whenFull: "error";
  error: Failure | (() => Failure);
}): GenericOperator<Failure>;
export function buffer(options: {
  size: number;
  whenFull?: "error" | undefined;
  error?: undefined;
}): GenericOperator;
export function buffer<Size extends number>(
  options: BufferOptions & { size: Size; error?: undefined },
): GenericOperator<never, UnlessPositive<Size, "may be empty" | "may be late">>;
export function buffer(options: BufferOptions & { size: number; error?: unknown }): GenericOperator<unknown> {
  checkBufferOptions("buffer", options);
  checkCount("buffer", "size", options?.size);
  const { whenFull, error } = options;
  const unlimited = options.size === Infinity;
  const size = unlimited ? QUEUE_LIMIT : options.size;
  if (error !== undefined) {
    if (whenFull !== "error")
      refuse("buffer", "whenFull", '"error" if there is an error', whenFull, RangeError);
    return operator("buffer", (upstream) =>
      produce((downstream) => new FailingWhenFull(downstream, upstream, size, error)),
    );
  }
  const queue: BufferOptions = { size, whenFull: unlimited ? "error" : whenFull };
  const ahead = whenFull ? Infinity : size;
  return operator("buffer", <T>(upstream: Publisher<T, unknown>) =>
    produce<T, unknown, never>((downstream) => new Buffered(downstream, upstream, queue, ahead)),
  );
}
