import {
  type Demand,
  lift,
  type Operator,
  operator,
  Relay,
  type Scheduler,
  type Subscriber,
} from "@sluice/core";
import { schedulerOf, type TimeOptions } from "./options";

class MeasureInterval<Failure> extends Relay<unknown, Failure, number> {
  private previous: number;

  constructor(
    downstream: Subscriber<number, Failure>,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
    this.previous = scheduler.now();
  }

  protected value(): Demand {
    const previous = this.previous;
    this.previous = this.scheduler.now();
    return this.downstream.receive(this.previous - previous);
  }
}

/**
 * Replaces each value with the milliseconds since the one before it, or for the first, since the subscription.
 * Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * declare const clicks: Publisher<MouseEvent>;
 * clicks.pipe(measureInterval()).sink((ms) => console.log(ms < 300 ? "double click" : "click"));
 * ```
 */
export function measureInterval(options: TimeOptions = {}): Operator<unknown, number> {
  const scheduler = schedulerOf("measureInterval", options);
  return operator("measureInterval", (upstream) =>
    lift(upstream, (downstream) => new MeasureInterval(downstream, scheduler)),
  );
}
