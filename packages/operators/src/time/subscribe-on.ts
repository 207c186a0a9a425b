import {
  checkScheduler,
  type GenericOperator,
  operator,
  produce,
  type Scheduler,
  type StageStatus,
} from "@sluice/core";
import { TimedStage } from "./timed-stage";

class SubscribeOn<Value, Failure> extends TimedStage<Value, Failure> {
  private subscribed = false;
  /** Whether a value is being handled. Upstream is at work already, so demand made now needs no task. */
  private receiving = false;

  value(value: Value): void {
    this.receiving = true;
    this.outlet.send(value);
    this.receiving = false;
  }

  protected override begin(): void {
    this.alarm.set(0);
  }

  protected override pull(): void {
    if (this.receiving) super.pull();
    else if (this.outlet.demand > this.inlet.outstanding) this.alarm.set(0);
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.alarm.running ? "a task of its scheduler" : undefined };
  }

  protected ring(): void {
    super.pull();
    if (this.subscribed) return;
    this.subscribed = true;
    super.begin();
  }
}

/**
 * Subscribes to upstream, and passes requests on, in tasks of `scheduler`. Values, cancellation and the demand
 * made while handling a value pass at once. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * deferred(() => just(console.log("working")))
 *   .pipe(subscribeOn(microtaskScheduler))
 *   .sink();
 * console.log("subscribed");
 * // logs: subscribed, working
 * ```
 */
export function subscribeOn(scheduler: Scheduler): GenericOperator<never, "may be late"> {
  checkScheduler("subscribeOn", scheduler);
  return operator("subscribeOn", (upstream) =>
    produce((downstream) => new SubscribeOn(downstream, upstream, scheduler)),
  );
}
