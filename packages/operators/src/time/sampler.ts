import type { BufferOptions, Publisher, Scheduler, StageStatus, Subscriber } from "@sluice/core";
import { TimedStage } from "./timed-stage";

const NEWEST_ONLY: BufferOptions = { size: 1, whenFull: "dropOldest" };

/** The base of the operators that take everything and hold one value until its time. */
export abstract class Sampler<Value, Failure> extends TimedStage<Value, Failure> {
  protected holding = false;
  private held: Value | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    scheduler: Scheduler,
    protected readonly ms: number,
  ) {
    super(downstream, upstream, scheduler, NEWEST_ONLY);
  }

  protected hold(value: Value): void {
    this.holding = true;
    this.held = value;
  }

  /** Sends the held value, if there is one. */
  protected flush(): void {
    if (!this.holding) return;
    const value = this.held as Value;
    this.holding = false;
    this.held = undefined;
    this.outlet.send(value);
  }

  protected override begin(): void {
    this.inlet.topUp(Infinity);
    super.begin();
  }

  protected override reportStatus(): StageStatus {
    return { ...super.reportStatus(), held: Number(this.holding) };
  }

  protected override release(): void {
    this.held = undefined;
    super.release();
  }
}
