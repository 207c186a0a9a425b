import {
  checkCount,
  checkDuration,
  type Ending,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  Queue,
  type Scheduler,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { schedulerOf, type TimeOptions } from "./options";
import { TimedStage, WINDOW } from "./timed-stage";

/** It sends only to an outlet that is ready: values that queued there would reach the subscriber in a burst. */
class RateLimit<Value, Failure> extends TimedStage<Value, Failure> {
  private readonly held = new Queue<Value>();
  /** When each of the values sent in the last `ms` stops counting. */
  private readonly expiries = new Queue<number>(Infinity);
  private ending: Ending<Failure> | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    scheduler: Scheduler,
    private readonly count: number,
    private readonly ms: number,
  ) {
    super(downstream, upstream, scheduler);
  }

  value(value: Value): void {
    this.held.push(value);
    this.outlet.wake();
  }

  override completion(ending: Ending<Failure>): void {
    this.ending = ending;
    if (this.held.size === 0) this.outlet.complete(ending);
  }

  protected override pull(): void {
    const { held, expiries, outlet, scheduler } = this;
    const now = scheduler.now();
    while (expiries.size > 0 && expiries.at(0) <= now) expiries.shift();
    const allowed = this.count - expiries.size;
    if (held.size === 0) {
      this.inlet.topUp(Math.min(outlet.demand, Math.max(allowed, 1), WINDOW));
    } else if (allowed === 0) {
      this.alarm.set(expiries.at(0) - now);
    } else {
      outlet.send(held.shift());
      // The time is read afterwards, so that the limit also holds by a clock that the subscriber reads.
      if (this.count !== Infinity) expiries.push(scheduler.now() + this.ms);
      if (this.ending && held.size === 0) outlet.complete(this.ending);
      else outlet.wake();
    }
  }

  protected ring(): void {
    this.outlet.wake();
  }

  protected override release(): void {
    this.held.clear();
    super.release();
  }

  protected override reportStatus(): StageStatus {
    const waits = this.alarm.running;
    return {
      held: this.held.size,
      waitingFor: waits ? `its rate of ${this.count} in ${this.ms} ms` : undefined,
    };
  }
}

/**
 * Delays values so that no window of `ms` holds more than `count` of them, also after a pause. It loses none, and the
 * finish or failure follows them. A value that the limit allows passes at once, so up to `count` can come together.
 * Each subscription has its own allowance.
 *
 * Asks upstream for what the limit allows now, or else for one, and never for more than downstream asks or than 256.
 * Put it straight before the step that it protects: a queue after it can bunch the values again.
 *
 * @example
 * ```ts
 * const scheduler = new TestScheduler();
 * range(0, 5)
 *   .pipe(rateLimit(2, 1000, { scheduler }))
 *   .sink(() => console.log(scheduler.now()));
 * scheduler.run();
 * // logs: 0, 0, 1000, 1000, 2000
 * ```
 */
export function rateLimit(count: number, ms: number, options: TimeOptions = {}): GenericOperator {
  checkCount("rateLimit", "count", count, 1);
  checkDuration("rateLimit", "ms", ms);
  const scheduler = schedulerOf("rateLimit", options);
  return operator("rateLimit", (upstream) =>
    produce((downstream) => new RateLimit(downstream, upstream, scheduler, count, ms)),
  );
}
