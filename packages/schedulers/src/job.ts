import { type Cancellable, captureContext, type InContext, runCleanup } from "@sluice/core";

/**
 * A scheduled task. It runs at most once, in the async context that scheduled it, never throws, and holds nothing
 * after it has run or been cancelled.
 */
export class Job implements Cancellable {
  /** Withdraws the job from whatever it is waiting for now. */
  withdraw: Cancellable | undefined = undefined;
  private inContext: InContext | undefined = captureContext();

  constructor(private task: (() => void) | undefined) {}

  readonly run = (): void => {
    const { task, inContext } = this;
    this.task = this.inContext = this.withdraw = undefined;
    if (task) inContext?.(() => runCleanup(task));
  };

  cancel(): void {
    const withdraw = this.withdraw;
    this.task = this.inContext = this.withdraw = undefined;
    withdraw?.cancel();
  }
}
