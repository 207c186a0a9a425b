import {
  checkPublisher,
  type Ending,
  type FailureOf,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
} from "@sluice/core";
import { Triggered } from "./triggered";

class DropUntil<Value, Failure> extends Triggered<Value, Failure, Failure> {
  private open = false;

  value(value: Value): void {
    if (this.open) this.outlet.send(value);
    else this.keepDraining();
  }

  protected fired(): void {
    this.open = true;
  }

  protected missed(ending: Ending<Failure>): void {
    this.outlet.complete(ending);
  }

  protected override connect(): void {
    if (!this.open) this.keepDraining();
    super.connect();
  }

  /** An early value that was left waiting upstream for demand would get through once the trigger had fired. */
  private keepDraining(): void {
    this.inlet.topUp(Math.max(1, this.outlet.demand));
  }
}

/**
 * Drops values until `trigger` emits, then cancels the trigger and emits the rest. A trigger that finishes or
 * fails without a value ends the stream in the same way.
 *
 * Asks the trigger, which is subscribed first, for one. Asks upstream for what downstream asks, plus one for
 * each value dropped; until the trigger fires, for at least one, so that a slow subscriber misses the same
 * values as a fast one.
 *
 * @example
 * ```ts
 * const numbers = new PassthroughSubject<number>();
 * const start = new PassthroughSubject<void>();
 * numbers.pipe(dropUntil(start)).sink(console.log);
 * numbers.send(1);
 * start.send();
 * numbers.send(2);
 * // logs: 2
 * ```
 */
export function dropUntil<P extends Publisher<unknown, unknown>>(
  trigger: P,
): GenericOperator<FailureOf<P>, "may be empty" | "may be late">;
export function dropUntil(
  trigger: Publisher<unknown, unknown>,
): GenericOperator<unknown, "may be empty" | "may be late"> {
  checkPublisher("dropUntil", "trigger", trigger);
  return operator(
    "dropUntil",
    (upstream) => produce((downstream) => new DropUntil(downstream, upstream, trigger)),
    [trigger],
  );
}
