import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { defect, discardCompletion, nobody, reportDefect } from "./defect";
import { addDemand } from "./demand";
import { type BufferOptions, OverflowError, QUEUE_LIMIT } from "./overflow";
import { Queue } from "./queue";

/** @internal What an outlet calls. `Producer` documents each. */
export interface Supplier {
  begin(): void;
  pull(): void;
  delivered(): void;
  release(): void;
}

// The state is one word, so that the fast path of `send` is one test.
/** Downstream is inside `receive`, or has no subscription yet. Nothing may be delivered. */
const BUSY = 1;
/** Values are waiting. */
const QUEUED = 2;
/** The stream has its completion, or was cancelled. It takes no more values. */
const SEALED = 4;
/** Demand is finite and has to be counted. */
const COUNTING = 8;
/** Something was left for `drain` to do. */
const DIRTY = 16;
/** The supplier is owed a `pull`. */
const WANTED = 32;
/** The supplier is inside `pull`. */
const PULLING = 64;
/** The supplier has not begun. */
const NEW = 128;

/**
 * The downstream end of a {@link Producer}, and the drain loop. Whatever is sent, whenever, reaches the
 * subscriber in order, within its demand and never re-entrantly, with the completion last.
 */
export class Outlet<Output, Failure = never> implements Subscription {
  /** What downstream has asked for and not received. Read it; the outlet keeps it. */
  demand: Demand = 0;
  private state = BUSY | COUNTING | NEW;
  private queue: Queue<Output> | undefined = undefined;
  private completion: Completion<Failure> | undefined = undefined;
  private downstream: Subscriber<Output, Failure>;
  private readonly buffer: BufferOptions | undefined;
  /** @internal */
  readonly _supplier: Supplier;

  /** @internal */
  constructor(
    downstream: Subscriber<Output, Failure>,
    supplier: Supplier,
    buffer: BufferOptions | undefined,
  ) {
    this.downstream = downstream;
    this._supplier = supplier;
    this.buffer = buffer;
  }

  /** Whether a value sent now would be delivered at once. */
  get ready(): boolean {
    return (this.state & (BUSY | QUEUED | SEALED)) === 0 && this.demand > 0;
  }

  /** Whether it is `ready` and the demand is unlimited, so that nothing can pile up. */
  get flowing(): boolean {
    return (this.state & (BUSY | QUEUED | SEALED | COUNTING)) === 0;
  }

  /** Whether it has been completed or cancelled. Further values are ignored. */
  get ended(): boolean {
    return (this.state & SEALED) !== 0;
  }

  /** How many values wait for demand. */
  get queued(): number {
    return this.queue === undefined ? 0 : this.queue.size;
  }

  /** Delivers a value, or queues it until it can be delivered. */
  send(value: Output): void {
    const state = this.state;
    if ((state & (BUSY | QUEUED | SEALED | COUNTING)) === 0) {
      this.state = state | BUSY;
      this.downstream.receive(value);
      this.state &= ~BUSY;
    } else if (this.ready) {
      this.state = state | BUSY;
      this.deliver(value);
      this.state &= ~BUSY;
    } else {
      this.enqueue(value);
      return;
    }
    if (this.state & DIRTY) this.drain();
  }

  /** Ends the stream and releases the producer. A finish or failure follows the queued values; a defect drops them. */
  complete(completion: Completion<Failure>): void {
    if (this.state & SEALED) {
      discardCompletion(completion);
      return;
    }
    if (completion.kind === "defect") this.dropQueue();
    this.seal();
    // The producer's clean-up may have cancelled.
    if (this.downstream === nobody) discardCompletion(completion);
    else this.completion = completion;
    this.drain();
  }

  /** Runs `task`; an exception from it becomes the stream's defect. For code that a timer, promise or event calls. */
  attempt(task: () => void): void {
    try {
      task();
    } catch (cause) {
      this.complete(defect(cause));
    }
  }

  /** Has the producer's `pull` called again, as soon as there is unmet demand. */
  wake(): void {
    this.state |= WANTED;
    this.drain();
  }

  request(demand: Demand): void {
    if (demand > 0 && this.state & COUNTING) {
      this.raise(demand);
      this.drain();
    }
  }

  cancel(): void {
    const undelivered = this.completion;
    this.completion = undefined;
    this.downstream = nobody;
    this.dropQueue();
    if (!(this.state & SEALED)) this.seal();
    if (undelivered) discardCompletion(undelivered);
  }

  /** @internal Hands downstream its subscription. */
  _start(): void {
    this.state &= ~BUSY;
    this.downstream.receiveSubscription(this);
    this.drain();
  }

  private raise(more: Demand): void {
    this.demand = addDemand(this.demand, more);
    this.state |= WANTED | DIRTY;
    if (this.demand === Infinity) this.state &= ~COUNTING;
  }

  private deliver(value: Output): void {
    if (this.state & COUNTING) this.demand--;
    const more = this.downstream.receive(value);
    if (more > 0) this.raise(more);
  }

  private enqueue(value: Output): void {
    if (this.state & SEALED) return;
    this.queue ??= new Queue(Infinity);
    const queue = this.queue;
    const size = this.buffer?.size ?? QUEUE_LIMIT;
    // Values that were asked for, and only wait for `receive` to return, do not count against the size.
    const room = Math.min(size + this.demand, Math.max(size, QUEUE_LIMIT));
    if (queue.size >= room) {
      const whenFull = this.buffer?.whenFull ?? "error";
      if (whenFull === "error") this.complete(defect(new OverflowError(this.demand > 0 ? room : size)));
      if (whenFull !== "dropOldest" || room === 0) return;
      queue.shift();
    }
    queue.push(value);
    this.state |= QUEUED | DIRTY | WANTED;
  }

  private dropQueue(): void {
    this.queue = undefined;
    this.state &= ~QUEUED;
  }

  private seal(): void {
    this.state = (this.state | SEALED) & ~NEW;
    try {
      this._supplier.release();
    } catch (cause) {
      reportDefect(cause);
    }
  }

  private drain(): void {
    if (this.state & BUSY) {
      this.state |= DIRTY;
      return;
    }
    try {
      // Neither `begin` nor `pull` runs as BUSY: what a synchronous upstream sends in them flows straight through.
      if (this.state & NEW) {
        this.state &= ~NEW;
        this._supplier.begin();
      }
      if (this.state & QUEUED) this.flush();
      this.state &= ~DIRTY;
      while ((this.state & (WANTED | PULLING | QUEUED | SEALED)) === WANTED && this.demand > 0) {
        this.state ^= WANTED | PULLING;
        this._supplier.pull();
        this.state &= ~PULLING;
      }
    } catch (cause) {
      this.state &= ~BUSY;
      this.complete(defect(cause));
    }
    const completion = this.completion;
    if (completion !== undefined && !(this.state & QUEUED)) {
      const downstream = this.downstream;
      this.completion = undefined;
      this.downstream = nobody;
      downstream.receiveCompletion(completion);
    }
  }

  private flush(): void {
    this.state |= BUSY;
    while (this.state & QUEUED && this.demand > 0) {
      const queue = this.queue as Queue<Output>;
      if (queue.size === 1) this.state &= ~QUEUED;
      this.deliver(queue.shift());
      if (!(this.state & SEALED)) this._supplier.delivered();
    }
    this.state &= ~BUSY;
  }
}
