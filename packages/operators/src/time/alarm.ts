import { type Cancellable, captureContext, type Outlet, type Scheduler } from "@sluice/core";

/**
 * The one timer of an operator. Its task is never re-entered, even by a scheduler that runs tasks at once, and an
 * exception from it becomes the stream's defect. Once the stream has ended it cannot be set.
 *
 * It rings in the async context of the subscriber. One timer serves many values, so that of whoever set it, such
 * as one sender to a subject, would be lent to the values of other senders.
 */
export class Alarm {
  /** Whether it is set and has not rung. */
  armed = false;
  private timer: Cancellable | undefined = undefined;
  /** When to ring, if that was put off since the timer started. */
  private postponedTo: number | undefined = undefined;
  private ringing = false;
  private due = false;
  private readonly inContext = captureContext();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly outlet: Pick<Outlet<never>, "attempt" | "ended">,
    private readonly task: () => void,
  ) {}

  /** Whether it is going to ring. One that is set for `Infinity` is armed, but is not. */
  get running(): boolean {
    return this.timer !== undefined;
  }

  /** Rings in `ms`, unless it is already set. */
  set(ms: number): void {
    if (this.armed || this.outlet.ended) return;
    this.armed = true;
    if (ms === Infinity) return;
    let fired = false;
    const timer = this.scheduler.schedule(() => {
      fired = true;
      this.inContext(() => this.fire());
    }, ms);
    if (fired) return;
    // A trampolined scheduler may have run other tasks meanwhile, and one of them may have ended the stream.
    if (this.armed) this.timer = timer;
    else timer.cancel();
  }

  /** Rings in `ms` and no sooner. A running timer is kept, and started again for the remainder when it fires. */
  restart(ms: number): void {
    if (this.armed) this.postponedTo = this.scheduler.now() + ms;
    else this.set(ms);
  }

  clear(): void {
    const timer = this.timer;
    this.armed = this.due = false;
    this.timer = this.postponedTo = undefined;
    timer?.cancel();
  }

  private fire(): void {
    this.timer = undefined;
    this.due = this.armed;
    if (this.ringing) return;
    this.ringing = true;
    while (this.due) this.outlet.attempt(this.ring);
    this.ringing = false;
  }

  private readonly ring = (): void => {
    const postponedTo = this.postponedTo;
    this.clear();
    const remainder = postponedTo === undefined ? 0 : postponedTo - this.scheduler.now();
    if (remainder > 0) this.set(remainder);
    else this.task();
  };
}
