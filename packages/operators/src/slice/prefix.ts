import {
  checkCount,
  type Demand,
  finished,
  lift,
  operator,
  type Publisher,
  Relay,
  type Shape,
  type Subscriber,
  type Subscription,
} from "@sluice/core";

class Prefix<Value, Failure> extends Relay<Value, Failure> {
  /** How many of the remaining values have not been asked for. */
  private unasked: number;

  constructor(
    downstream: Subscriber<Value, Failure>,
    private remaining: number,
  ) {
    super(downstream);
    this.unasked = remaining;
  }

  override receiveSubscription(subscription: Subscription): void {
    const none = this.remaining === 0;
    super.receiveSubscription(subscription);
    if (none) this.end(finished);
  }

  override request(demand: Demand): void {
    const allowed = this.allow(demand);
    if (allowed > 0) this.upstream.request(allowed);
  }

  protected value(value: Value): Demand {
    if (--this.remaining > 0) return this.allow(this.downstream.receive(value));
    // Cancelled first, so that nothing the last value's handler does to the source can come back here.
    this.cancelUpstream();
    this.downstream.receive(value);
    return this.end(finished);
  }

  private allow(demand: Demand): Demand {
    const allowed = Math.min(demand, this.unasked);
    this.unasked -= allowed;
    return allowed;
  }
}

/** The shape of the first `Count` values. Only a literal count is known not to be 0. */
export type PrefixShape<Count extends number, S extends Shape> = Count extends 0
  ? "may be empty" | "may be late"
  : Count extends 1
    ? Exclude<S, "may emit many">
    : `${Count}` extends `${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
      ? S
      : S | "may be empty" | "may be late";

/**
 * Emits the first `count` values. It cancels upstream just before it delivers the last of them and finishes
 * just after; for 0, at once. Asks upstream for what downstream asks, but for no more than `count` in all.
 *
 * `prefix(1)` never emits many. A count whose type is `number` might be 0, so the result may be empty.
 *
 * @example
 * ```ts
 * range(0, Infinity)
 *   .pipe(prefix(3))
 *   .sink(console.log);
 * // logs: 0, 1, 2
 * ```
 */
export function prefix<Count extends number>(
  count: Count,
): <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => Publisher<T, F, PrefixShape<Count, S>>;
export function prefix(count: number): <T, F>(upstream: Publisher<T, F>) => Publisher<T, F> {
  checkCount("prefix", "count", count);
  // A count too large to keep exactly is as good as unlimited.
  if (count > Number.MAX_SAFE_INTEGER) return (upstream) => upstream;
  return operator("prefix", (upstream) => lift(upstream, (downstream) => new Prefix(downstream, count)));
}
