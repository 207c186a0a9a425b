import { checkFunction, type Demand, lift, type Operator, Relay, type Subscriber } from "@sluice/core";

class Scan<Input, Total, Failure> extends Relay<Input, Failure, Total> {
  constructor(
    downstream: Subscriber<Total, Failure>,
    private total: Total,
    private readonly combine: (total: Total, value: Input) => Total,
  ) {
    super(downstream);
  }

  protected value(value: Input): Demand {
    const combine = this.combine;
    this.total = combine(this.total, value);
    return this.downstream.receive(this.total);
  }
}

/**
 * Emits the running total after each value, starting from `seed`, which is not emitted. Asks upstream for what
 * downstream asks.
 *
 * @example
 * ```ts
 * range(1, 4)
 *   .pipe(scan(0, (sum, n) => sum + n))
 *   .sink(console.log);
 * // logs: 1, 3, 6
 * ```
 */
export function scan<Input, Total>(
  seed: Total,
  combine: (total: Total, value: Input) => Total,
): Operator<Input, Total> {
  checkFunction("scan", "combine", combine);
  return (upstream) => lift(upstream, (downstream) => new Scan(downstream, seed, combine));
}
