import { type Cancellable, captureContext, runCleanup } from "@sluice/core";

/** Readies a task to be called by anyone: it keeps the caller's async context, and reports its own exception. */
export function detach(task: () => void): () => void {
  const inContext = captureContext();
  return () => inContext(() => runCleanup(task));
}

/**
 * A scheduled task. It runs at most once, in the async context that scheduled it, never throws, and holds nothing
 * after it has run or been cancelled.
 */
export class Job implements Cancellable {
  /** Withdraws the job from whatever it is waiting for now. */
  withdraw: (() => void) | undefined = undefined;
  private task: (() => void) | undefined;

  constructor(task: () => void) {
    this.task = detach(task);
  }

  readonly run = (): void => {
    const task = this.task;
    this.task = this.withdraw = undefined;
    task?.();
  };

  cancel(): void {
    const withdraw = this.withdraw;
    this.task = this.withdraw = undefined;
    withdraw?.();
  }
}
