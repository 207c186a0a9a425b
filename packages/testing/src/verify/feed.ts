import {
  type Cancellable,
  type Completion,
  named,
  Producer,
  type Publisher,
  produce,
  type Scheduler,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";

/** What one of the kit's sources sends. */
export interface Feed<Output = unknown, Failure = unknown> {
  values: readonly Output[];
  completion: Completion<Failure>;
  everyMs?: number;
  /** Whether the completion comes in the task of the last value, as a `Single`'s does. */
  prompt?: boolean;
}

class Paced<Output, Failure> extends Producer<Output, Failure> {
  private sent = 0;
  private task: Cancellable | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly feed: Feed<Output, Failure>,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  private get spent(): boolean {
    return this.sent === this.feed.values.length;
  }

  protected override begin(): void {
    if (this.spent) this.pull();
  }

  protected override pull(): void {
    this.task ??= this.scheduler.schedule(() => this.tick(), this.feed.everyMs ?? 10);
  }

  protected override release(): void {
    this.task?.cancel();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.task && "a timer" };
  }

  private tick(): void {
    const { outlet, feed } = this;
    const hadValue = !this.spent;
    if (hadValue) outlet.send(feed.values[this.sent++] as Output);
    this.task = undefined;
    if (outlet.ended) return;
    if (!this.spent) outlet.wake();
    else if (hadValue && !feed.prompt) this.pull();
    else outlet.complete(feed.completion);
  }
}

/** Sends each value a while after it is asked for, and then the completion, unasked. */
export function paced<Output, Failure>(
  feed: Feed<Output, Failure>,
  scheduler: Scheduler,
): Publisher<Output, Failure> {
  return named(
    "paced",
    produce((downstream) => new Paced(downstream, feed, scheduler)),
  );
}
