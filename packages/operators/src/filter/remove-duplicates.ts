import {
  checkFunction,
  type Demand,
  lift,
  type Operator,
  operator,
  Relay,
  type Subscriber,
} from "@sluice/core";
import type { Inspecting } from "../transform/types";
import { same } from "./same";

class RemoveDuplicates<Value, Failure> extends Relay<Value, Failure> {
  private started = false;
  private previous: Value | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly equal: (previous: Value, current: Value) => boolean,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    const equal = this.equal;
    const previous = this.previous as Value;
    // Naming the default lets the engine inline it.
    const duplicate = this.started && (equal === same ? same(previous, value) : equal(previous, value));
    this.started = true;
    this.previous = value;
    return duplicate ? 1 : this.downstream.receive(value);
  }
}

/**
 * Drops each value that equals the one received just before it, whether or not that one was dropped. By
 * default values are compared with `===`, except that `NaN` equals itself. Asks upstream for what downstream
 * asks, plus one for each value dropped.
 *
 * @example
 * ```ts
 * from([1, 1, 2, 2, 1])
 *   .pipe(removeDuplicates())
 *   .sink(console.log);
 * // logs: 1, 2, 1
 * ```
 */
export function removeDuplicates<Value>(
  equal?: (previous: Value, current: Value) => boolean,
): Inspecting<Value>;
export function removeDuplicates<Value>(
  equal: (previous: Value, current: Value) => boolean = same,
): Operator<Value> {
  checkFunction("removeDuplicates", "equal", equal);
  return operator("removeDuplicates", (upstream) =>
    lift(upstream, (downstream) => new RemoveDuplicates(downstream, equal)),
  );
}
