import type { Completion, Publisher, Subscription } from "@sluice/core";

/** A foreign stream, as {@link Pulled} fills it. */
export interface Conduit<Value> {
  push(value: Value): void;
  /** Whether every value pushed has been read. */
  isEmpty(): boolean;
  close(): void;
  /** Breaks the stream, which drops the values that it holds. */
  break(reason: unknown): void;
}

/** Feeds a foreign stream that pulls one value at a time, and keeps a failure from overtaking its values. */
export class Pulled<Value> {
  private subscription: Subscription | undefined = undefined;
  private asked = false;
  private failure: { error: unknown } | undefined = undefined;
  private cancelled = false;

  constructor(private readonly conduit: Conduit<Value>) {}

  start(publisher: Publisher<Value, unknown>): void {
    publisher.subscribe({
      receiveSubscription: (subscription) => {
        this.subscription = subscription;
        if (this.cancelled) subscription.cancel();
        else if (this.asked) subscription.request(1);
      },
      receive: (value) => {
        this.asked = false;
        this.conduit.push(value);
        return 0;
      },
      receiveCompletion: (completion) => this.complete(completion),
    });
  }

  pull(): void {
    if (this.failure) {
      this.conduit.break(this.failure.error);
    } else if (!this.asked) {
      this.asked = true;
      this.subscription?.request(1);
    }
  }

  cancel(): void {
    this.cancelled = true;
    this.subscription?.cancel();
  }

  private complete(completion: Completion<unknown>): void {
    if (completion.kind === "finished") this.conduit.close();
    else if (completion.kind === "defect") this.conduit.break(completion.cause);
    else if (this.conduit.isEmpty()) this.conduit.break(completion.error);
    else this.failure = completion;
  }
}
