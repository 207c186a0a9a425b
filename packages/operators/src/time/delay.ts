import {
  type Cancellable,
  checkDuration,
  type Ending,
  type GenericOperator,
  OverflowError,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  Queue,
  type Scheduler,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { schedulerOf, type TimeOptions } from "./options";
import { TimedStage } from "./timed-stage";

class Delay<Value, Failure> extends TimedStage<Value, Failure> {
  private readonly values = new Queue<Value>();
  /** When each value is due, and last the ending. */
  private readonly times = new Queue<number>(Infinity);
  private ending: Ending<Failure> | undefined = undefined;
  /** The time that the alarm was set for. When it rings that time has come, whatever the clock says. */
  private setFor = 0;
  private delivering = false;
  private first = true;
  /**
   * Pending for as long as the task of the first value may still be running. A finish in that time is due with
   * the value, which keeps a Single one. A real clock cannot tell, since it moves during a task.
   */
  private sameTask: Cancellable | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    scheduler: Scheduler,
    private readonly ms: number,
  ) {
    super(downstream, upstream, scheduler);
  }

  value(value: Value): void {
    if (this.values.size === QUEUE_LIMIT) {
      const advice = "Put `buffer({ size })` after it to limit how many it asks for.";
      throw new OverflowError(QUEUE_LIMIT, `delay is full at its limit of ${QUEUE_LIMIT} values. ${advice}`);
    }
    const now = this.scheduler.now();
    this.values.push(value);
    this.times.push(now + this.ms);
    if (this.first) this.watchTask();
    else this.forgetTask();
    this.arm(now);
  }

  override completion(ending: Ending<Failure>): void {
    const withValue = this.sameTask !== undefined && this.values.size > 0;
    this.forgetTask();
    this.ending = ending;
    this.times.push(withValue ? this.times.at(0) : this.scheduler.now() + this.ms);
    this.arm();
  }

  protected override pull(): void {
    this.inlet.topUp(this.outlet.demand - this.values.size);
  }

  protected ring(): void {
    const { times, values, outlet } = this;
    const now = Math.max(this.scheduler.now(), this.setFor);
    this.delivering = true;
    // What arrives during the loop waits for another task, or `delay(0)` could keep this one for ever.
    for (let left = times.size; left > 0 && !outlet.ended && times.at(0) <= now; left--) {
      times.shift();
      if (values.size > 0) outlet.send(values.shift());
      else outlet.complete(this.ending as Ending<Failure>);
    }
    this.delivering = false;
    this.arm();
  }

  protected override release(): void {
    this.values.clear();
    this.times.clear();
    super.release();
    this.forgetTask();
  }

  protected override reportStatus(): StageStatus {
    return { ...super.reportStatus(), held: this.values.size };
  }

  private arm(now = this.scheduler.now()): void {
    if (this.alarm.armed || this.delivering || this.times.size === 0) return;
    this.setFor = this.times.at(0);
    this.alarm.set(Math.max(0, this.setFor - now));
  }

  private watchTask(): void {
    this.first = false;
    // A delay above zero, because a scheduler may run a task without one at once.
    if (this.ms > 0) this.sameTask = this.scheduler.schedule(() => this.forgetTask(), Number.MIN_VALUE);
  }

  private forgetTask(): void {
    this.sameTask?.cancel();
    this.sameTask = undefined;
  }
}

/**
 * Passes on each value, and the finish or failure, `ms` after it came. A defect is not delayed. Asks upstream for
 * what downstream asks. More than 1,048,576 values under way are an `OverflowError` defect.
 *
 * @example
 * ```ts
 * just("later").pipe(delay(20)).sink(console.log);
 * console.log("now");
 * // logs: now, later
 * ```
 */
export function delay(ms: number, options: TimeOptions = {}): GenericOperator<never, "may be late"> {
  checkDuration("delay", "ms", ms);
  const scheduler = schedulerOf("delay", options);
  return operator("delay", (upstream) =>
    produce((downstream) => new Delay(downstream, upstream, scheduler, ms)),
  );
}
