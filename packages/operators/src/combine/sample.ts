import {
  checkPublisher,
  type FailureOf,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  type StageStatus,
} from "@sluice/core";
import type { FailingLate } from "./inputs";
import { Signalled } from "./signalled";

class Sample<Value> extends Signalled<Value, Value> {
  private unseen = false;
  private newest: Value | undefined = undefined;

  value(value: Value): void {
    this.unseen = true;
    this.newest = value;
  }

  protected signal(): void {
    if (!this.unseen) return;
    const value = this.newest as Value;
    this.unseen = false;
    this.newest = undefined;
    this.outlet.send(value);
  }

  protected override begin(): void {
    this.inlet.topUp(Infinity);
    super.begin();
  }

  protected override release(): void {
    this.newest = undefined;
    super.release();
  }

  protected override reportStatus(): StageStatus {
    return { held: Number(this.unseen) };
  }
}

/**
 * Each time `trigger` emits, emits the newest value, unless there is none since the last time. It ends with upstream,
 * without a value that came after the last signal, or with the trigger's failure. Asks both for everything, and
 * subscribes to the trigger first. A sample waits for demand, until the next one replaces it.
 *
 * @example
 * ```ts
 * const prices = new PassthroughSubject<number>();
 * const frames = new PassthroughSubject<void>();
 * prices.pipe(sample(frames)).sink(console.log);
 * prices.send(1);
 * prices.send(2);
 * frames.send();
 * frames.send();
 * // logs: 2
 * ```
 */
export function sample<P extends Publisher<unknown, unknown>>(
  trigger: P,
): GenericOperator<FailureOf<P>, "may be empty" | "may be late" | FailingLate<[P]>>;
export function sample(trigger: Publisher<unknown, unknown>): GenericOperator<unknown> {
  checkPublisher("sample", "trigger", trigger);
  return operator(
    "sample",
    (upstream) =>
      produce((downstream) => new Sample(downstream, upstream, trigger, { size: 1, whenFull: "dropOldest" })),
    [trigger],
  );
}
