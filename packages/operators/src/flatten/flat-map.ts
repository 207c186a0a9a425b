import {
  checkFunction,
  type Ending,
  Inlet,
  operator,
  type Publisher,
  pour,
  produce,
  type Receiver,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { type Flattening, innerFor, type NeedsPublisher, type Transform } from "./inner";
import { checkRunning, maxPublishersOf } from "./max-publishers";
import { type Feed, Merger } from "./merger";
import { type Asking, Requester } from "./requester";

class FlatMap<Input, Output, Failure>
  extends Merger<Output, Output, Failure>
  implements Receiver<Input, Failure>
{
  private readonly outer: Inlet<Input, Failure>;
  private readonly requester: Requester;
  /** A value that arrived after the demand it was asked for had been met. */
  private held: { value: Input } | undefined = undefined;
  /** Set while an inner is being subscribed to, so that a synchronous one is done before the next starts. */
  private starting = false;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly upstream: Publisher<Input, Failure>,
    private readonly transform: Transform<Input, Output, Failure>,
    private readonly maxPublishers: number,
  ) {
    super(downstream, 1);
    this.outer = new Inlet(this.outlet, this);
    this.requester = new Requester(this.outer);
  }

  value(value: Input): void {
    if (this.outlet.demand === Infinity || this.outlet.ready) this.start(value);
    else {
      this.held = { value };
      this.outlet.wake();
    }
  }

  completion(ending: Ending<Failure>): void {
    if (ending.kind === "failure") this.fail(ending);
    else this.settle();
  }

  feedValue(feed: Feed<Output, Failure>, value: Output): void {
    this.emit(feed, value);
  }

  override feedEnded(feed: Feed<Output, Failure>, ending: Ending<Failure>): void {
    if (ending.kind === "failure") {
      this.held = undefined;
      this.outer.cancel();
    }
    super.feedEnded(feed, ending);
    if (!this.starting) this.outlet.wake();
  }

  protected expectsMore(): boolean {
    return !this.outer.closed || this.held !== undefined || this.starting;
  }

  protected override begin(): void {
    this.askOuter();
    this.outer.connect(this.upstream);
  }

  protected override pull(): void {
    const held = this.held;
    if (this.starting) return;
    this.held = undefined;
    if (held) this.requester.inContext(() => this.start(held.value));
    else this.askOuter();
  }

  protected override release(): void {
    this.held = undefined;
    this.outer.cancel();
    super.release();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.held ? 1 : 0 };
  }

  private start(value: Input): void {
    checkRunning("flatMap", this.active, this.maxPublishers);
    this.starting = true;
    const inner = innerFor("flatMap", this.transform, value);
    if (!pour(inner, this.outlet, this)) this.add(inner, 0);
    this.starting = false;
    if (this.outer.closed) this.settle();
    else if (this.outer.outstanding !== Infinity) this.askOuter(this.outer);
  }

  private askOuter(through: Asking = this.requester): void {
    if (!this.outlet.ready) return;
    const free = this.maxPublishers - this.active;
    through.topUp(this.outlet.flowing ? free : Math.min(free, 1));
  }
}

/**
 * Subscribes to the publisher that `transform` makes of each value, and emits their values as they come. It asks
 * upstream for a value only while downstream has unmet demand and fewer than `maxPublishers` inners are running or
 * have a value waiting. Under finite demand each inner is one value ahead at most. A failure cancels the running
 * inners, once they have delivered what they had ready.
 *
 * Without `maxPublishers`, more than 100,000 inners at once are an `OverflowError` defect.
 *
 * @example
 * ```ts
 * range(1, 3)
 *   .pipe(flatMap((n) => from([n, n * 10]), { maxPublishers: 4 }))
 *   .sink(console.log);
 * // logs: 1, 10, 2, 20
 * ```
 */
export function flatMap<Input, P extends Publisher<unknown, unknown>>(
  transform: (value: Input) => P | NeedsPublisher,
  options: { maxPublishers?: number | undefined } = {},
): Flattening<Input, P> {
  checkFunction("flatMap", "transform", transform);
  const maxPublishers = maxPublishersOf("flatMap", options, Infinity);
  return operator("flatMap", (upstream) =>
    produce(
      (downstream) => new FlatMap<Input, unknown, unknown>(downstream, upstream, transform, maxPublishers),
    ),
  );
}
