import {
  captureContext,
  checkFunction,
  type Ending,
  type FailureOf,
  type Operator,
  OverflowError,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  Queue,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { WINDOW } from "../combine/inputs";
import { innerFor, type NeedsPublisher, type Transform } from "./inner";
import { checkRunning, maxPublishersOf } from "./max-publishers";
import { type Feed, Merger } from "./merger";

/** The index of upstream's feed. */
const UPSTREAM = -1;

/** Inners start only in `pull`, which is never re-entered. That keeps the stack flat, and waits for demand. */
class Expand<Value, Failure> extends Merger<Value, Value, Failure> {
  /** The values that were sent and have not been given to `transform`. */
  private readonly backlog = new Queue<Value>();
  private seeds: Feed<Value, Failure> | undefined = undefined;
  private starting = false;
  /** The subscriber's, since the values that wait may be of other senders than the one whose inner has just ended. */
  private readonly inContext = captureContext();

  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly upstream: Publisher<Value, Failure>,
    private readonly transform: Transform<Value, Value, Failure>,
    private readonly maxPublishers: number,
  ) {
    super(downstream, 1);
  }

  feedValue(feed: Feed<Value, Failure>, value: Value): void {
    if (this.backlog.size === QUEUE_LIMIT) {
      throw new OverflowError(
        QUEUE_LIMIT,
        `expand has its limit of ${QUEUE_LIMIT} values waiting to be expanded. Have the function emit pages, and flatten them afterwards.`,
      );
    }
    if (!this.failure) this.backlog.push(value);
    this.emit(feed, value);
    this.outlet.wake();
  }

  override feedEnded(feed: Feed<Value, Failure>, ending: Ending<Failure>): void {
    if (ending.kind === "failure") this.backlog.clear();
    super.feedEnded(feed, ending);
    this.outlet.wake();
  }

  protected expectsMore(): boolean {
    return this.starting || this.backlog.size > 0;
  }

  protected override begin(): void {
    this.start(() => this.upstream, UPSTREAM);
  }

  protected override refill(feed: Feed<Value, Failure>): void {
    if (feed.index !== UPSTREAM) {
      super.refill(feed);
    } else if (!this.seeds) {
      // Upstream is asked before it is subscribed to, and from then on by `pull`.
      this.seeds = feed;
      if (this.outlet.ready) feed.inlet.topUp(1);
    }
  }

  protected override pull(): void {
    if (!this.starting && !this.failure) this.inContext(this.advance);
  }

  private readonly advance = (): void => {
    const { backlog } = this;
    const { inlet } = this.seeds as Feed<Value, Failure>;
    const inners = this.active - (inlet.closed ? 0 : 1);
    if (!inlet.closed && inlet.outstanding === 0 && backlog.size < WINDOW) {
      inlet.topUp(1);
      this.outlet.wake();
    } else if (backlog.size > 0 && inners < this.maxPublishers) {
      checkRunning("expand", inners, this.maxPublishers);
      this.start(() => innerFor("expand", this.transform, backlog.shift()), 0);
    }
  };

  protected override release(): void {
    this.backlog.clear();
    super.release();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.backlog.size };
  }

  private start(make: () => Publisher<Value, Failure>, index: number): void {
    this.starting = true;
    this.add(make(), index);
    this.starting = false;
    this.settle();
    this.outlet.wake();
  }
}

/**
 * Emits each value and gives it to `transform`, whose values are emitted and given to it in turn, breadth first.
 * Return `empty()` where there is no more. It takes constant stack at any depth.
 *
 * `transform` is called only while downstream has unmet demand, so no page is fetched that was not asked for, and
 * the finish is found only by asking for one more. One inner runs at a time, unless `maxPublishers` allows more; their
 * values then come as they are ready. Upstream is asked for one value at a time, ahead of the inners, while fewer than
 * 256 values wait to be expanded. More than 1,048,576 of those are an `OverflowError` defect.
 *
 * @example
 * ```ts
 * const load = (page: number) => just({ page, next: page < 3 ? page + 1 : undefined });
 * load(1)
 *   .pipe(expand(({ next }) => (next ? load(next) : empty())))
 *   .sink(({ page }) => console.log(page));
 * // logs: 1, 2, 3
 * ```
 */
export function expand<Value, P extends Publisher<Value, unknown>>(
  transform: (value: Value) => P | NeedsPublisher,
  options?: { maxPublishers?: number | undefined },
): Operator<Value, Value, FailureOf<P>, "may emit many">;
export function expand<Value>(
  transform: Transform<Value, Value, unknown>,
  options: { maxPublishers?: number | undefined } = {},
): Operator<Value, Value, unknown, "may emit many"> {
  checkFunction("expand", "transform", transform);
  const maxPublishers = maxPublishersOf("expand", options, 1);
  return operator("expand", (upstream) =>
    produce((downstream) => new Expand<Value, unknown>(downstream, upstream, transform, maxPublishers)),
  );
}
