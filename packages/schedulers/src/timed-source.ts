import {
  type Cancellable,
  checkDuration,
  checkScheduler,
  Producer,
  refuse,
  type Scheduler,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { timerScheduler } from "./timer-scheduler";

/** The options of `timer` and `interval`. */
export interface TimerOptions {
  /** The clock to run by. The default is `timerScheduler`. */
  scheduler?: Scheduler | undefined;
}

/** Checks the arguments of a timed source, and returns its scheduler. */
export function checkTiming(caller: string, ms: number, options: TimerOptions = {}): Scheduler {
  checkDuration(caller, "ms", ms);
  // RxJS takes a period or a scheduler in this place, and either would be ignored.
  if (Object(options) !== options || "schedule" in options) {
    refuse(caller, "options", "an object such as { scheduler }", options);
  }
  const { scheduler = timerScheduler } = options;
  checkScheduler(caller, scheduler);
  return scheduler;
}

/** A source that ticks `ms` after it is subscribed to, and has at most one task scheduled. */
export abstract class TimedSource extends Producer<number> {
  private task: Cancellable | undefined = undefined;
  private ticks = 0;

  constructor(
    downstream: Subscriber<number>,
    protected readonly ms: number,
    protected readonly scheduler: Scheduler,
  ) {
    super(downstream, { size: 1, whenFull: "dropOldest" });
  }

  /** Called after each tick, unless the subscriber cancelled on it. */
  protected abstract ticked(): void;

  protected override begin(): void {
    this.tickIn(this.ms);
  }

  protected tickIn(delayMs: number): void {
    const ticks = this.ticks;
    const task = this.scheduler.schedule(this.tick, delayMs);
    // A scheduler that ran the task at once has returned a stale handle.
    if (this.ticks === ticks) this.task = task;
  }

  protected override release(): void {
    this.task?.cancel();
  }

  protected override reportStatus(): StageStatus {
    return this.outlet.ended || this.ms === Infinity ? {} : { waitingFor: `a timer of ${this.ms} ms` };
  }

  private readonly tick = (): void =>
    this.outlet.attempt(() => {
      this.outlet.send(this.ticks++);
      if (!this.outlet.ended) this.ticked();
    });
}
