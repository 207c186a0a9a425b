import { checkFunction, type Demand, lift, type Operator, Relay, type Subscriber } from "@sluice/core";

class MapRelay<Input, Output, Failure> extends Relay<Input, Failure, Output> {
  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly transform: (value: Input) => Output,
  ) {
    super(downstream);
  }

  protected value(value: Input): Demand {
    const transform = this.transform;
    const result = transform(value);
    return this.downstream.receive(result);
  }
}

/**
 * Replaces each value with what `transform` makes of it. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * range(1, 4)
 *   .pipe(map((n) => n * n))
 *   .sink(console.log);
 * // logs: 1, 4, 9
 * ```
 */
export function map<Input, Output>(transform: (value: Input) => Output): Operator<Input, Output> {
  checkFunction("map", "transform", transform);
  return (upstream) => lift(upstream, (downstream) => new MapRelay(downstream, transform));
}
