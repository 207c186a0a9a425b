import { nobody } from "../chain/nobody";
import { addDemand } from "../checks/demand";
import { defect, discardCompletion, reportDefect } from "../defects/defect";
import { type ChainEnd, checkStack } from "../defects/stack-overflow";
import type { Label } from "../graph/label";
import type { MaybePart, Reading, StageStatus, Watcher } from "../graph/part";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { type BufferOptions, OverflowError, QUEUE_LIMIT } from "../queue/overflow";
import { Queue } from "../queue/queue";
import { InletOwner } from "./inlet-owner";
import { State } from "./outlet-state";

/** @internal What an outlet calls. `Producer` documents each. */
export interface Supplier {
  begin?(): void;
  pull?(): void;
  delivered?(): void;
  release(): void;
  reportStatus?(): StageStatus;
}

/**
 * The downstream end of a {@link Producer}, and the drain loop. Whatever is sent, whenever, reaches the
 * subscriber in order, within its demand and never re-entrantly, with the completion last.
 */
export class Outlet<in out Output, in out Failure = never> extends InletOwner implements Subscription {
  /** What downstream has asked for and not received. Read it; the outlet keeps it. */
  demand: Demand = 0;
  /** @internal */
  _state = State.BUSY | State.COUNTING | State.NEW;
  private queue: Queue<Output> | undefined = undefined;
  private completion: Completion<Failure> | undefined = undefined;
  /** @internal */
  _downstream: Subscriber<Output, Failure>;
  private readonly buffer: BufferOptions | undefined;
  private label: Label | undefined = undefined;
  /** @internal */
  readonly _supplier: Supplier;
  /** @internal */
  readonly _chainEnd: ChainEnd | undefined;

  /** @internal */
  constructor(
    downstream: Subscriber<Output, Failure>,
    supplier: Supplier,
    buffer: BufferOptions | undefined,
  ) {
    super();
    this._downstream = downstream;
    this._supplier = supplier;
    this._chainEnd = (downstream as MaybePart)._chainEnd;
    this.buffer = buffer;
  }

  /** Whether a value sent now would be delivered at once. */
  get ready(): boolean {
    return (this._state & (State.BUSY | State.QUEUED | State.SEALED)) === 0 && this.demand > 0;
  }

  /** Whether it is `ready` and the demand is unlimited, so that nothing can pile up. */
  get flowing(): boolean {
    return (this._state & State.NOT_FLOWING) === 0;
  }

  /** Whether it has been completed or cancelled. Further values are ignored. */
  get ended(): boolean {
    return (this._state & State.SEALED) !== 0;
  }

  /** How many values wait for demand. */
  get queued(): number {
    return this.queue === undefined ? 0 : this.queue.size;
  }

  /** Delivers a value, or queues it until it can be delivered. */
  send(value: Output): void {
    if (this._state & State.NOT_FLOWING) {
      this.sendCounted(value);
      return;
    }
    this._state |= State.BUSY;
    this._downstream.receive(value);
    this._state &= ~State.BUSY;
    if (this._state & State.DIRTY) this._drain();
  }

  /** Ends the stream and releases the producer. A finish or failure follows the queued values; a defect drops them. */
  complete(completion: Completion<Failure>): void {
    if (completion.kind === "defect") checkStack(this._chainEnd, completion.cause);
    if (this._state & State.SEALED) {
      discardCompletion(completion);
      return;
    }
    if (completion.kind === "defect") this.dropQueue();
    this.seal();
    // The producer's clean-up may have cancelled.
    if (this._downstream === nobody) discardCompletion(completion);
    else this.completion = completion;
    this._drain();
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
    this._state |= State.WANTED;
    this._drain();
  }

  request(demand: Demand): void {
    if (demand > 0 && this._state & State.COUNTING) {
      this.raise(demand);
      this._drain();
    }
  }

  cancel(): void {
    const undelivered = this.completion;
    this.completion = undefined;
    this._downstream = nobody;
    this.dropQueue();
    if (!(this._state & State.SEALED)) this.seal();
    if (undelivered) discardCompletion(undelivered);
  }

  /** @internal Hands downstream its subscription. */
  _start(label: Label): void {
    this.label = label;
    this._state &= ~State.BUSY;
    this._downstream.receiveSubscription(this);
    this._drain();
  }

  /** @internal */
  _readPart(): Reading {
    return {
      label: this.label,
      upstream: { [Symbol.iterator]: () => this._inlets() },
      downstream: [this._downstream],
      demand: this.demand,
      queued: this.queued,
      capacity: this.buffer?.size,
      ended: this.ended,
      busy: (this._state & State.AT_WORK) !== 0,
      supplier: this._supplier,
      watchers: this._watchers,
    };
  }

  /** @internal */
  override _watch(watcher: Watcher): void {
    super._watch(watcher);
    // This way the next `send` ends in `drain`, which tells the watchers, and other sends test nothing more.
    this._state |= State.DIRTY;
  }

  /** @internal If a call is on the stack, they hear when it has returned. */
  override _tellWatchers(): void {
    if (this._watchers !== undefined && !(this._state & State.AT_WORK)) super._tellWatchers();
  }

  private sendCounted(value: Output): void {
    if (!this.ready) {
      this.enqueue(value);
      return;
    }
    this._state |= State.BUSY;
    this.deliver(value);
    this._state &= ~State.BUSY;
    if (this._state & State.DIRTY) this._drain();
  }

  private raise(more: Demand): void {
    this.demand = addDemand(this.demand, more);
    this._state |= State.WANTED | State.DIRTY;
    if (this.demand === Infinity) this._state &= ~State.COUNTING;
  }

  private deliver(value: Output): void {
    if (this._state & State.COUNTING) this.demand--;
    const more = this._downstream.receive(value);
    if (more > 0) this.raise(more);
  }

  private enqueue(value: Output): void {
    if (this._state & State.SEALED) return;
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
    this._state |= State.QUEUED | State.DIRTY | State.WANTED;
  }

  private dropQueue(): void {
    this.queue = undefined;
    this._state &= ~State.QUEUED;
  }

  private seal(): void {
    this._state = (this._state | State.SEALED) & ~State.NEW;
    try {
      this._supplier.release();
    } catch (cause) {
      checkStack(this._chainEnd, cause);
      reportDefect(cause);
    }
  }

  /** @internal Does whatever is due: begins, delivers, pulls and completes. */
  _drain(): void {
    if (this._state & State.BUSY) {
      this._state |= State.DIRTY;
      return;
    }
    try {
      // Neither `begin` nor `pull` runs as BUSY: what a synchronous upstream sends in them flows straight through.
      if (this._state & State.NEW) {
        this._state ^= State.NEW | State.BEGINNING;
        this._supplier.begin?.();
        this._state &= ~State.BEGINNING;
      }
      if (this._state & State.QUEUED) this.flush();
      this._state &= ~State.DIRTY;
      while (
        (this._state & (State.WANTED | State.PULLING | State.QUEUED | State.SEALED)) === State.WANTED &&
        this.demand > 0
      ) {
        this._state ^= State.WANTED | State.PULLING;
        this._supplier.pull?.();
        this._state &= ~State.PULLING;
      }
    } catch (cause) {
      this._state &= ~State.BUSY;
      this.complete(defect(cause));
    }
    const completion = this.completion;
    if (completion !== undefined && !(this._state & State.QUEUED)) {
      const downstream = this._downstream;
      this.completion = undefined;
      this._downstream = nobody;
      downstream.receiveCompletion(completion);
    }
    this._tellWatchers();
  }

  private flush(): void {
    this._state |= State.BUSY;
    while (this._state & State.QUEUED && this.demand > 0) {
      const queue = this.queue as Queue<Output>;
      if (queue.size === 1) this._state &= ~State.QUEUED;
      this.deliver(queue.shift());
      if (!(this._state & State.SEALED)) this._supplier.delivered?.();
    }
    this._state &= ~State.BUSY;
  }
}
