/**
 * Runs a task soon after it is asked for, once however often it was asked, and always in the asynchronous context in
 * which this was made. A promise's callback runs in the context that attached it, not the one that resolved it.
 */
export class Turns {
  /** Asks for a turn. */
  request!: () => void;

  constructor(private readonly task: () => void) {
    this.arm();
  }

  private arm(): void {
    new Promise<void>((resolve) => {
      this.request = resolve;
    }).then(() => {
      this.arm();
      this.task();
    });
  }
}
