import {
  type BufferOptions,
  type Publisher,
  type Scheduler,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { Alarm } from "./alarm";

/** A stage with an alarm, which is cleared when the stream ends. */
export abstract class TimedStage<Input, InputFailure, Output = Input, Failure = InputFailure> extends Stage<
  Input,
  InputFailure,
  Output,
  Failure
> {
  protected readonly alarm: Alarm;

  constructor(
    downstream: Subscriber<Output, Failure>,
    upstream: Publisher<Input, InputFailure>,
    protected readonly scheduler: Scheduler,
    buffer?: BufferOptions,
  ) {
    super(downstream, upstream, buffer);
    this.alarm = new Alarm(scheduler, this.outlet, () => this.ring());
  }

  /** Called when the alarm rings. An exception becomes a defect. */
  protected abstract ring(): void;

  protected override release(): void {
    super.release();
    this.alarm.clear();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.alarm.running ? "a timer" : undefined };
  }
}

/** The most values that a stage asks for ahead of its subscriber. */
export const WINDOW = 256;
