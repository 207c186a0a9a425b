import type { Direct } from "../chain/direct";
import { nobody } from "../chain/nobody";
import { addDemand } from "../checks/demand";
import { defect, discardCompletion, reportDefect } from "../defects/defect";
import { type ChainEnd, checkStack } from "../defects/stack-overflow";
import type { Label } from "../graph/label";
import { chainEndOf, type Reading, type StageStatus, type Watcher } from "../graph/part";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { type BufferOptions, OverflowError, QUEUE_LIMIT } from "../queue/overflow";
import { Queue } from "../queue/queue";
import { InletOwner } from "./inlet-owner";

/** @internal What an outlet calls. `Producer` documents each. */
export interface Supplier {
  begin?(): void;
  pull?(): void;
  delivered?(): void;
  release(): void;
  reportStatus?(): StageStatus;
}

/** The state is one word, so that the fast path of `send` is one test. */
// biome-ignore lint/suspicious/noConstEnum: a bundler turns constants into variables, but these into literals
const enum State {
  /** Downstream is inside `receive`, or has no subscription yet. Nothing may be delivered. */
  BUSY = 1,
  /** Values are waiting. */
  QUEUED = 2,
  /** The stream has its completion, or was cancelled. It takes no more values. */
  SEALED = 4,
  /** Demand is finite and has to be counted. */
  COUNTING = 8,
  /** Something was left for `drain` to do. */
  DIRTY = 16,
  /** The supplier is owed a `pull`. */
  WANTED = 32,
  /** The supplier is inside `pull`. */
  PULLING = 64,
  /** The supplier has not begun. */
  NEW = 128,
  /** The supplier is inside `begin`. */
  BEGINNING = 256,
  /** A call into the stage, or out of it, is on the stack. */
  AT_WORK = BUSY | PULLING | BEGINNING,
}

/**
 * The downstream end of a {@link Producer}, and the drain loop. Whatever is sent, whenever, reaches the
 * subscriber in order, within its demand and never re-entrantly, with the completion last.
 */
export class Outlet<in out Output, in out Failure = never> extends InletOwner implements Subscription {
  /** What downstream has asked for and not received. Read it; the outlet keeps it. */
  demand: Demand = 0;
  private state = State.BUSY | State.COUNTING | State.NEW;
  private queue: Queue<Output> | undefined = undefined;
  private completion: Completion<Failure> | undefined = undefined;
  private downstream: Subscriber<Output, Failure>;
  private handle: Direct<Output>["_handle"];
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
    this.downstream = downstream;
    this.handle = (downstream as Partial<Direct<Output>>)._handle;
    this._supplier = supplier;
    this._chainEnd = chainEndOf(downstream);
    this.buffer = buffer;
  }

  /** Whether a value sent now would be delivered at once. */
  get ready(): boolean {
    return (this.state & (State.BUSY | State.QUEUED | State.SEALED)) === 0 && this.demand > 0;
  }

  /** Whether it is `ready` and the demand is unlimited, so that nothing can pile up. */
  get flowing(): boolean {
    return (this.state & (State.BUSY | State.QUEUED | State.SEALED | State.COUNTING)) === 0;
  }

  /** Whether it has been completed or cancelled. Further values are ignored. */
  get ended(): boolean {
    return (this.state & State.SEALED) !== 0;
  }

  /** How many values wait for demand. */
  get queued(): number {
    return this.queue === undefined ? 0 : this.queue.size;
  }

  /** Delivers a value, or queues it until it can be delivered. */
  send(value: Output): void {
    if (this.state & (State.BUSY | State.QUEUED | State.SEALED | State.COUNTING)) {
      this.sendCounted(value);
      return;
    }
    this.state |= State.BUSY;
    this.pass(value);
    this.state &= ~State.BUSY;
    if (this.state & State.DIRTY) this.drain();
  }

  /**
   * @internal `send` for the values from `index` on, while it is `flowing`. Returns where it stopped: at the end, or
   * after a value whose receiver touched the outlet or gave `owner` a failure.
   */
  _sendRun(values: readonly Output[], index: number, owner: { readonly failure: unknown }): number {
    this.state |= State.BUSY;
    const untouched = this.state;
    try {
      do this.pass(values[index++] as Output);
      while (index < values.length && this.state === untouched && owner.failure === undefined);
    } finally {
      // Reading the array can throw, through a getter or a proxy, and that defect has to be delivered.
      this.state &= ~State.BUSY;
    }
    if (this.state & State.DIRTY) this.drain();
    return index;
  }

  /** Ends the stream and releases the producer. A finish or failure follows the queued values; a defect drops them. */
  complete(completion: Completion<Failure>): void {
    if (completion.kind === "defect") checkStack(this._chainEnd, completion.cause);
    if (this.state & State.SEALED) {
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
    this.state |= State.WANTED;
    this.drain();
  }

  request(demand: Demand): void {
    if (demand > 0 && this.state & State.COUNTING) {
      this.raise(demand);
      this.drain();
    }
  }

  cancel(): void {
    const undelivered = this.completion;
    this.completion = undefined;
    this.downstream = nobody;
    this.handle = undefined;
    this.dropQueue();
    if (!(this.state & State.SEALED)) this.seal();
    if (undelivered) discardCompletion(undelivered);
  }

  /** @internal Hands downstream its subscription. */
  _start(label: Label): void {
    this.label = label;
    this.state &= ~State.BUSY;
    this.downstream.receiveSubscription(this);
    this.drain();
  }

  /** @internal */
  _readPart(): Reading {
    return {
      label: this.label,
      upstream: { [Symbol.iterator]: () => this._inlets() },
      downstream: [this.downstream],
      demand: this.demand,
      queued: this.queued,
      capacity: this.buffer?.size,
      ended: this.ended,
      busy: (this.state & State.AT_WORK) !== 0,
      supplier: this._supplier,
      watchers: this._watchers,
    };
  }

  /** @internal */
  override _watch(watcher: Watcher): void {
    super._watch(watcher);
    // This way the next `send` ends in `drain`, which tells the watchers, and other sends test nothing more.
    this.state |= State.DIRTY;
  }

  /** @internal If a call is on the stack, they hear when it has returned. */
  override _tellWatchers(): void {
    if (this._watchers !== undefined && !(this.state & State.AT_WORK)) super._tellWatchers();
  }

  /** Delivers a value under unlimited demand, where what the subscriber returns does not matter. */
  private pass(value: Output): void {
    const handle = this.handle;
    if (handle === undefined) {
      this.downstream.receive(value);
      return;
    }
    try {
      handle(value);
    } catch (cause) {
      (this.downstream as Partial<Direct<Output>>)._crash?.(cause);
    }
  }

  private sendCounted(value: Output): void {
    if (!this.ready) {
      this.enqueue(value);
      return;
    }
    this.state |= State.BUSY;
    this.deliver(value);
    this.state &= ~State.BUSY;
    if (this.state & State.DIRTY) this.drain();
  }

  private raise(more: Demand): void {
    this.demand = addDemand(this.demand, more);
    this.state |= State.WANTED | State.DIRTY;
    if (this.demand === Infinity) this.state &= ~State.COUNTING;
  }

  private deliver(value: Output): void {
    if (this.state & State.COUNTING) this.demand--;
    const more = this.downstream.receive(value);
    if (more > 0) this.raise(more);
  }

  private enqueue(value: Output): void {
    if (this.state & State.SEALED) return;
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
    this.state |= State.QUEUED | State.DIRTY | State.WANTED;
  }

  private dropQueue(): void {
    this.queue = undefined;
    this.state &= ~State.QUEUED;
  }

  private seal(): void {
    this.state = (this.state | State.SEALED) & ~State.NEW;
    try {
      this._supplier.release();
    } catch (cause) {
      checkStack(this._chainEnd, cause);
      reportDefect(cause);
    }
  }

  private drain(): void {
    if (this.state & State.BUSY) {
      this.state |= State.DIRTY;
      return;
    }
    try {
      // Neither `begin` nor `pull` runs as BUSY: what a synchronous upstream sends in them flows straight through.
      if (this.state & State.NEW) {
        this.state ^= State.NEW | State.BEGINNING;
        this._supplier.begin?.();
        this.state &= ~State.BEGINNING;
      }
      if (this.state & State.QUEUED) this.flush();
      this.state &= ~State.DIRTY;
      while (
        (this.state & (State.WANTED | State.PULLING | State.QUEUED | State.SEALED)) === State.WANTED &&
        this.demand > 0
      ) {
        this.state ^= State.WANTED | State.PULLING;
        this._supplier.pull?.();
        this.state &= ~State.PULLING;
      }
    } catch (cause) {
      this.state &= ~State.BUSY;
      this.complete(defect(cause));
    }
    const completion = this.completion;
    if (completion !== undefined && !(this.state & State.QUEUED)) {
      const downstream = this.downstream;
      this.completion = undefined;
      this.downstream = nobody;
      this.handle = undefined;
      downstream.receiveCompletion(completion);
    }
    this._tellWatchers();
  }

  private flush(): void {
    this.state |= State.BUSY;
    while (this.state & State.QUEUED && this.demand > 0) {
      const queue = this.queue as Queue<Output>;
      if (queue.size === 1) this.state &= ~State.QUEUED;
      this.deliver(queue.shift());
      if (!(this.state & State.SEALED)) this._supplier.delivered?.();
    }
    this.state &= ~State.BUSY;
  }
}
