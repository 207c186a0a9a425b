import {
  type Ending,
  finished,
  Inlet,
  Producer,
  type Publisher,
  QUEUE_LIMIT,
  Queue,
  type Receiver,
  type Subscriber,
} from "@sluice/core";

/** One input of a {@link Merger}. */
export class Feed<Input, Failure> implements Receiver<Input, Failure> {
  readonly inlet: Inlet<Input, Failure>;
  /** How many of the outlet's queued values came from here. */
  queued = 0;
  previous: Feed<Input, Failure> | undefined = undefined;
  next: Feed<Input, Failure> | undefined = undefined;

  constructor(
    private readonly merger: Merger<Input, unknown, Failure>,
    readonly index: number,
  ) {
    this.inlet = new Inlet(merger.outlet, this);
  }

  value(value: Input): void {
    this.merger.feedValue(this, value);
  }

  completion(ending: Ending<Failure>): void {
    this.merger.feedEnded(this, ending);
  }
}

/**
 * The engine of the operators that take values from many inputs as they come. Each input may be `window` values
 * ahead of the subscriber, or is asked for everything while nothing can pile up.
 *
 * An input that is a full window ahead may hold more, which a faster subscriber would have had already. So a
 * failure cancels the other inputs at once, and these when they have nothing ready.
 */
export abstract class Merger<Input, Output, Failure> extends Producer<Output, Failure> {
  /** Inputs that are running or still have values queued. */
  protected active = 0;
  /** Set from the first failure on. */
  failure: Ending<Failure> | undefined = undefined;
  /** The running inputs, as a list that any of them can leave in constant time. */
  private first: Feed<Input, Failure> | undefined = undefined;
  private last: Feed<Input, Failure> | undefined = undefined;
  /** The input behind each of the outlet's queued values. */
  private senders: Queue<Feed<Input, Failure>> | undefined = undefined;
  /** How many more values a failure will wait for. No queue holds more, and an endless source must not hide it. */
  private patience = QUEUE_LIMIT;
  /** The input that is being given room it had to wait for. A failure from it now may be an old one. */
  private resumed: Feed<Input, Failure> | undefined = undefined;
  /** The index of the input that `failure` came from if it was held back, or else `Infinity`. */
  private failureRank = Infinity;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly window: number,
  ) {
    super(downstream);
  }

  /** Handles an input's value: either `emit` or `refill`. */
  abstract feedValue(feed: Feed<Input, Failure>, value: Input): void;

  /** Whether further inputs may yet be added. */
  protected abstract expectsMore(): boolean;

  feedEnded(feed: Feed<Input, Failure>, ending: Ending<Failure>): void {
    this.remove(feed);
    if (ending.kind === "failure") this.fail(ending, feed === this.resumed ? feed.index : Infinity);
    else this.settle();
  }

  protected add(publisher: Publisher<Input, Failure>, index: number): void {
    if (this.outlet.ended) return;
    const feed = new Feed(this as Merger<Input, unknown, Failure>, index);
    feed.previous = this.last;
    if (this.last) this.last.next = feed;
    else this.first = feed;
    this.last = feed;
    this.active++;
    this.refill(feed);
    this.resumed = this.failure && feed;
    feed.inlet.connect(publisher);
    this.resumed = undefined;
    if (this.failure) this.dismissIfCaughtUp(feed);
  }

  protected emit(feed: Feed<Input, Failure>, value: Output): void {
    const outlet = this.outlet;
    if (outlet.ready) {
      outlet.send(value);
      if (feed.inlet.outstanding !== Infinity) this.refill(feed);
    } else {
      feed.queued++;
      this.senders ??= new Queue(Infinity);
      this.senders.push(feed);
      outlet.send(value);
    }
  }

  protected refill(feed: Feed<Input, Failure>): void {
    if (this.failure && --this.patience < 0) this.outlet.complete(this.failure);
    else feed.inlet.topUp(this.outlet.flowing && !this.failure ? Infinity : this.window - feed.queued);
  }

  /** Keeps the failure that a faster subscriber would have met: that of the first held-back input, or else the first. */
  protected fail(failure: Ending<Failure>, rank = Infinity): void {
    const known = this.failure;
    if (!known || rank < this.failureRank) {
      this.failure = failure;
      this.failureRank = rank;
    }
    if (!known) for (const feed of this.running()) this.dismissIfCaughtUp(feed);
    this.settle();
  }

  /** Ends the stream if nothing more can come. */
  protected settle(): void {
    if (this.first === undefined && !this.expectsMore()) this.outlet.complete(this.failure ?? finished);
  }

  protected override delivered(): void {
    const feed = (this.senders as Queue<Feed<Input, Failure>>).shift();
    feed.queued--;
    if (feed.inlet.closed) {
      if (feed.queued === 0) this.active--;
      return;
    }
    this.resumed = feed;
    this.refill(feed);
    this.resumed = undefined;
    if (this.failure) {
      this.dismissIfCaughtUp(feed);
      this.settle();
    }
  }

  protected override release(): void {
    this.senders = undefined;
    for (const feed of this.running()) feed.inlet.cancel();
    this.first = this.last = undefined;
  }

  private running(): Feed<Input, Failure>[] {
    const feeds = [];
    for (let feed = this.first; feed; feed = feed.next) feeds.push(feed);
    return feeds;
  }

  private dismissIfCaughtUp(feed: Feed<Input, Failure>): void {
    if (feed.inlet.closed || feed.queued >= this.window) return;
    this.remove(feed);
    feed.inlet.cancel();
  }

  private remove(feed: Feed<Input, Failure>): void {
    const { previous, next } = feed;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    feed.previous = feed.next = undefined;
    if (feed.queued === 0) this.active--;
  }
}
