import {
  checkScheduler,
  type Ending,
  type GenericOperator,
  operator,
  produce,
  Queue,
  type Scheduler,
  type StageStatus,
} from "@sluice/core";
import { TimedStage, WINDOW } from "./timed-stage";

class ReceiveOn<Value, Failure> extends TimedStage<Value, Failure> {
  // Not the outlet's queue, which would deliver inside a later request.
  private readonly values = new Queue<Value>();
  private ending: Ending<Failure> | undefined = undefined;
  private delivering = false;

  value(value: Value): void {
    this.values.push(value);
    this.arm();
  }

  override completion(ending: Ending<Failure>): void {
    this.ending = ending;
    this.arm();
  }

  protected override pull(): void {
    if (this.delivering) return;
    this.inlet.topUp(WINDOW - this.values.size);
    this.arm();
  }

  protected ring(): void {
    const { values, outlet } = this;
    // The window is refilled only afterwards, so that an endless source lets other tasks run.
    this.delivering = true;
    while (values.size > 0 && outlet.ready) outlet.send(values.shift());
    this.delivering = false;
    if (this.ending && values.size === 0) outlet.complete(this.ending);
    else outlet.wake();
  }

  protected override release(): void {
    this.values.clear();
    super.release();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.values.size, waitingFor: this.alarm.running ? "a task of its scheduler" : undefined };
  }

  private arm(): void {
    if (!this.delivering && (this.values.size > 0 ? this.outlet.demand > 0 : this.ending)) this.alarm.set(0);
  }
}

/**
 * Delivers the values, and the finish or failure, in order in tasks of `scheduler`, at most 256 values a task. A
 * defect does not wait for a task. From the first demand on, it asks upstream for a window of 256 values,
 * refilled as it drains.
 *
 * @example
 * ```ts
 * just("later").pipe(receiveOn(microtaskScheduler)).sink(console.log);
 * console.log("now");
 * // logs: now, later
 * ```
 */
export function receiveOn(scheduler: Scheduler): GenericOperator<never, "may be late"> {
  checkScheduler("receiveOn", scheduler);
  return operator("receiveOn", (upstream) =>
    produce((downstream) => new ReceiveOn(downstream, upstream, scheduler)),
  );
}
