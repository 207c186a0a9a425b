import { sendOne } from "../blocks/direct";
import { Outlet, type Supplier } from "../blocks/outlet";
import { defect, discardCompletion } from "../defects/defect";
import type { Label } from "../graph/label";
import type { StageStatus } from "../graph/part";
import type { Completion, Subscriber } from "../protocol";
import { type BufferOptions, OverflowError, QUEUE_LIMIT } from "../queue/overflow";
import { Queue } from "../queue/queue";

/** Not a `Producer`, whose constructor meets every class of operator, and would slow down each subscription. */
class Member<Output, Failure> implements Supplier {
  readonly outlet: Outlet<Output, Failure>;
  /** Its place in the hub, unless it came after the end. */
  index: number | undefined = undefined;
  /** How many subscribers came before it. Unlike `index`, that never changes. */
  serial = 0;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly hub: Hub<Output, Failure>,
  ) {
    this.outlet = new Outlet(downstream, this, hub.buffer);
  }

  get description(): string {
    return this.hub.name;
  }

  release(): void {
    if (this.index !== undefined) this.hub.remove(this.index);
  }

  reportStatus(): StageStatus {
    return {
      waitingFor: this.hub.hasSent ? "the next value to be sent to it" : "a first value: nobody has sent one",
    };
  }
}

function memberOf(outlet: { readonly _supplier: unknown }): Member<unknown, unknown> {
  return outlet._supplier as Member<unknown, unknown>;
}

/** Sends each event to many subscribers: in the order in which they subscribed, and in one order for all. */
export class Hub<Output, Failure> {
  /** Set by the first `complete`, which may be before its subscribers have heard. */
  completion: Completion<Failure> | undefined = undefined;
  /** Whether a value was ever sent. */
  hasSent = false;
  /** How many subscribers it has. */
  size = 0;
  /** Called when the last subscriber has left. */
  onDeserted: (() => void) | undefined = undefined;
  /** A subscriber that leaves makes a hole, which costs nothing; holes are closed once they are the majority. */
  outlets: (Outlet<Output, Failure> | undefined)[] = [];
  private sending = false;
  /** How many subscribers it has ever had. */
  private joined = 0;
  /** Values sent from inside a handler, each with what `joined` was at the time. */
  private nested: Queue<{ value: Output; joined: number }> | undefined = undefined;

  constructor(
    readonly name: string,
    readonly buffer?: BufferOptions,
  ) {}

  /** Keeps Vue's `reactive` and its like from wrapping the running stages in proxies. */
  get [Symbol.toStringTag](): string {
    return "Hub";
  }

  /** Subscribes `downstream`, which gets `replay` first. */
  add(downstream: Subscriber<Output, Failure>, label: Label, replay?: Iterable<Output>): void {
    const member = new Member(downstream, this);
    const outlet = member.outlet;
    if (!this.completion) {
      member.index = this.outlets.push(outlet) - 1;
      member.serial = this.joined++;
      this.size++;
    }
    if (replay) for (const value of replay) outlet.send(value);
    if (outlet.queued > 0) this.hasSent = true;
    if (this.completion) outlet.complete(this.completion);
    outlet._start(label);
  }

  remove(index: number): void {
    if (index === this.outlets.length - 1 && !this.sending) this.outlets.pop();
    else this.outlets[index] = undefined;
    this.size--;
    if (!this.sending && this.sparse) this.compact();
    if (this.size === 0) this.onDeserted?.();
  }

  send(value: Output): void {
    if (this.completion) return;
    if (this.sending) {
      this.postpone(value);
      return;
    }
    this.sending = this.hasSent = true;
    try {
      this.broadcast(value, this.outlets.length);
      if (this.nested || this.completion) this.catchUp();
    } finally {
      // Only a stack overflow gets here as an exception.
      this.sending = false;
    }
    if (this.sparse) this.compact();
  }

  /** Ends every subscriber. One that is given a `last` value gets its completion right after it. */
  complete(completion: Completion<Failure>, ...last: Output[]): void {
    if (this.completion) {
      discardCompletion(completion);
      return;
    }
    this.completion = completion;
    if (!this.sending) this.close(last);
  }

  private broadcast(value: Output, audience: number): void {
    const outlets = this.outlets;
    for (let index = 0; index < audience; index++) {
      const outlet = outlets[index];
      if (outlet !== undefined) sendOne(outlet, value);
    }
  }

  private postpone(value: Output): void {
    this.nested ??= new Queue(Infinity);
    const limit = Math.max(this.buffer?.size ?? 0, QUEUE_LIMIT);
    if (this.nested.size < limit) {
      this.nested.push({ value, joined: this.joined });
    } else {
      this.nested.clear();
      const overflow = defect(new OverflowError(limit));
      for (const outlet of this.outlets.slice()) outlet?.complete(overflow);
    }
  }

  private catchUp(): void {
    while (this.nested?.size) {
      // Handlers that keep sending and subscribing anew would otherwise make each value cross ever more holes.
      if (this.sparse) this.compact();
      const { value, joined } = this.nested.shift();
      this.broadcast(value, this.placesOfFirst(joined));
    }
    this.nested = undefined;
    if (this.completion) this.close([]);
  }

  /** How many places hold what is left of the first `count` subscribers. */
  private placesOfFirst(count: number): number {
    const outlets = this.outlets;
    const later =
      count === this.joined ? -1 : outlets.findIndex((each) => each && memberOf(each).serial >= count);
    return later < 0 ? outlets.length : later;
  }

  private close(last: Output[]): void {
    this.sending = true;
    for (const outlet of this.outlets) {
      for (const value of last) outlet?.send(value);
      outlet?.complete(this.completion as Completion<Failure>);
    }
    this.outlets = [];
  }

  private get sparse(): boolean {
    return this.outlets.length > this.size * 2;
  }

  private compact(): void {
    const outlets = this.outlets;
    let kept = 0;
    for (const outlet of outlets) {
      if (!outlet) continue;
      memberOf(outlet).index = kept;
      outlets[kept++] = outlet;
    }
    outlets.length = kept;
  }
}
