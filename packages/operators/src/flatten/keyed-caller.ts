import { type Publisher, Queue, type Subscriber } from "@sluice/core";
import { Call, Caller, type Policy } from "./caller";

class KeyedCall<Input> extends Call {
  /** The next call with the same key, which waits for this one. */
  next: KeyedCall<Input> | undefined = undefined;

  constructor(
    caller: ConstructorParameters<typeof Call>[0],
    readonly value: Input,
    readonly key: unknown,
    readonly index: number,
  ) {
    super(caller);
  }
}

/**
 * The engine of `mapAsync` with a `key`. A value that waits for its key, or a result for its turn, takes no slot, so
 * that other keys can run. These count against `readAhead`.
 */
export class KeyedCaller<Input, Output> extends Caller<Input, Output> {
  /** The newest call of each key that has one which has not returned. */
  private readonly newest = new Map<unknown, KeyedCall<Input>>();
  /** The calls that wait only for a slot. */
  private readonly ready = new Queue<KeyedCall<Input>>(Infinity);
  private received = 0;
  private running = 0;
  /** The index of the first value whose call failed. No call after it starts. */
  private failedAt = Infinity;

  constructor(
    downstream: Subscriber<Output, unknown>,
    upstream: Publisher<Input, unknown>,
    policy: Policy<Input, Output>,
    private readonly keyOf: (value: Input) => unknown,
    private readonly readAhead: number,
  ) {
    super(downstream, upstream, policy);
  }

  override value(value: Input): void {
    const keyOf = this.keyOf;
    const call = new KeyedCall(this, value, keyOf(value), this.received++);
    if (this.outlet.ended) return;
    const before = this.newest.get(call.key);
    this.newest.set(call.key, call);
    this.enlist(call);
    if (before) before.next = call;
    else this.ready.push(call);
    this.startReady();
    // A value that has to wait leaves its slot free for another.
    if (before) this.outlet.wake();
  }

  protected override get capacity(): number {
    return super.capacity + this.readAhead;
  }

  protected override pull(): void {
    if (this.ready.size > 0) this.requester.inContext(() => this.startReady());
    const waiting = this.calls.size - this.running + this.outlet.queued;
    this.requester.topUp(Math.min(this.slots - this.running, this.readAhead - waiting));
  }

  override settle(call: Call, state: "resolved" | "rejected", result: unknown): void {
    if (call.state !== "pending") return;
    const { index, next, key } = call as KeyedCall<Input>;
    this.running--;
    if (state === "rejected") this.failedAt = Math.min(this.failedAt, index);
    if (next) this.ready.push(next);
    else this.newest.delete(key);
    super.settle(call, state, result);
  }

  protected override release(): void {
    this.ready.clear();
    this.newest.clear();
    super.release();
  }

  private startReady(): void {
    while (this.ready.size > 0 && this.running < this.slots) {
      const call = this.ready.shift();
      if (call.index > this.failedAt) continue;
      this.checkLimit(this.running);
      this.running++;
      this.start(call, call.value);
    }
  }
}
