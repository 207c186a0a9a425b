import { type Cancellable, runCleanup } from "@sluice/core";

/** A scheduled task. It runs at most once, never throws, and holds nothing after it has run or been cancelled. */
export class Job implements Cancellable {
  /** Withdraws the job from whatever it is waiting for now. */
  withdraw: (() => void) | undefined = undefined;

  constructor(private task: (() => void) | undefined) {}

  readonly run = (): void => {
    const task = this.task;
    this.task = this.withdraw = undefined;
    if (task) runCleanup(task);
  };

  cancel(): void {
    const withdraw = this.withdraw;
    this.task = this.withdraw = undefined;
    withdraw?.();
  }
}
