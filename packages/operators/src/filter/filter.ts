import { checkFunction, type Demand, lift, type Operator, Relay, type Subscriber } from "@sluice/core";

class Filter<Value, Failure> extends Relay<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly predicate: (value: Value) => unknown,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    const predicate = this.predicate;
    return predicate(value) ? this.downstream.receive(value) : 1;
  }
}

/**
 * Keeps the values that `predicate` accepts, and narrows their type if it is a type guard. Asks upstream for what
 * downstream asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * range(0, 6)
 *   .pipe(filter((n) => n % 2 === 0))
 *   .sink(console.log);
 * // logs: 0, 2, 4
 * ```
 */
export function filter<Value, Kept extends Value>(
  predicate: (value: Value) => value is Kept,
): Operator<Value, Kept, never, "may be empty" | "may be late">;
export function filter<Value>(
  predicate: (value: Value) => unknown,
): Operator<Value, Value, never, "may be empty" | "may be late">;
export function filter<Value>(
  predicate: (value: Value) => unknown,
): Operator<Value, Value, never, "may be empty" | "may be late"> {
  checkFunction("filter", "predicate", predicate);
  return (upstream) => lift(upstream, (downstream) => new Filter(downstream, predicate));
}
