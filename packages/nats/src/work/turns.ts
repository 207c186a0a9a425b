/**
 * Runs a task soon after it is asked for, once however often it was asked, and always in the asynchronous context in
 * which this was made. A promise's callback runs in the context that attached it, not the one that resolved it.
 */
export class Turns {
  private resolve: (() => void) | undefined = undefined;

  constructor(private readonly task: () => void) {
    this.arm();
  }

  request(): void {
    this.resolve?.();
    this.resolve = undefined;
  }

  private arm(): void {
    new Promise<void>((resolve) => {
      this.resolve = resolve;
    }).then(() => {
      this.arm();
      this.task();
    });
  }
}
