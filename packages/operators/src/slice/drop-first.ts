import {
  checkCount,
  type Demand,
  type GenericOperator,
  lift,
  operator,
  Relay,
  type Subscriber,
} from "@sluice/core";

class DropFirst<Value, Failure> extends Relay<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private remaining: number,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    if (this.remaining === 0) return this.downstream.receive(value);
    this.remaining--;
    return 1;
  }
}

/**
 * Drops the first `count` values. Asks upstream for what downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * range(0, 4)
 *   .pipe(dropFirst(2))
 *   .sink(console.log);
 * // logs: 2, 3
 * ```
 */
export function dropFirst(count = 1): GenericOperator<never, "may be empty" | "may be late"> {
  checkCount("dropFirst", "count", count);
  return operator("dropFirst", (upstream) =>
    lift(upstream, (downstream) => new DropFirst(downstream, count)),
  );
}
