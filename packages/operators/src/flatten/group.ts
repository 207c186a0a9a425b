import { defect, type Ending, Producer, Queue, type StageStatus, type Subscriber } from "@sluice/core";
import type { Idling } from "./idle-list";

/** What a group tells the operator that feeds it. */
export interface GroupOwner<Value> {
  /** How many values wait for the fastest subscriber of each group, in all. The groups keep the count. */
  lag: number;
  /** The same for the slowest subscriber of each, or for one that is yet to come. */
  waiting: number;
  /** How many of the groups' subscribers have asked for everything. */
  eager: number;
  /** A subscriber took a value that had waited, or asks for something that has not come. */
  groupAdvanced(group: Group<Value>): void;
  /** A subscriber left. This is in the middle of a cancellation, and another may be about to take its place. */
  groupLeft(group: Group<Value>): void;
}

/** One subscription to a group. Its values wait here and not in the outlet, so that a successor can have them. */
class Reader<Value> extends Producer<Value, unknown> {
  values = new Queue<Value>(Infinity);
  private eager = false;

  constructor(
    downstream: Subscriber<Value, unknown>,
    private readonly group: Group<Value>,
  ) {
    super(downstream);
  }

  get hungry(): boolean {
    return this.values.size === 0 && this.outlet.demand > 0;
  }

  offer(value: Value): void {
    if (this.values.size === 0 && this.outlet.ready) {
      this.outlet.send(value);
    } else if (!this.outlet.ended) {
      this.values.push(value);
      this.outlet.wake();
    }
  }

  endIfDone(): void {
    const { group, outlet } = this;
    if (!group.ending || this.values.size > 0 || outlet.ended) return;
    group.told = true;
    outlet.complete(group.ending);
  }

  protected override begin(): void {
    this.group.join(this);
  }

  protected override pull(): void {
    if (!this.eager && this.outlet.demand === Infinity) {
      this.eager = true;
      this.group.owner.eager++;
    }
    if (this.values.size > 0) {
      this.outlet.send(this.values.shift());
      this.endIfDone();
      this.outlet.wake();
    }
    this.group.advanced();
  }

  protected override release(): void {
    if (this.eager) this.group.owner.eager--;
    this.group.leave(this);
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.hungry ? "the next value with its key" : undefined };
  }
}

/**
 * The values of one key. Each goes to the subscribers of the moment. While there are none it waits for the next, as
 * do the values that the last one left behind.
 */
export class Group<Value> implements Idling<Group<Value>> {
  due: number | undefined = undefined;
  previous: Group<Value> | undefined = undefined;
  next: Group<Value> | undefined = undefined;
  /** What follows its last value, once that has been sent. */
  ending: Ending<unknown> | undefined = undefined;
  /** Whether its inner has had the ending, and can be expected to end in turn. */
  told = false;
  /** Whether its inner answered a failure by subscribing again, as `retry` does, maybe for ever. */
  private retried = false;
  /** Replaced and never changed, so that a value does not reach a subscriber that joins while it is being sent. */
  private readers: readonly Reader<Value>[] = [];
  private unread: Queue<Value> | undefined = undefined;
  /** Whether its inner publisher has ended, so that no subscriber is to be expected. */
  private abandoned = false;
  /** Its shares of the owner's counts. */
  private lag = 0;
  private waiting = 0;

  constructor(
    readonly owner: GroupOwner<Value>,
    readonly key: unknown,
  ) {}

  /** Whether it has subscribers, and none of them is waiting for a value. */
  get busy(): boolean {
    return this.readers.length > 0 && !this.readers.some((reader) => reader.hungry);
  }

  /** Whether its inner will hear of its ending, or is acting on it. */
  get heeded(): boolean {
    return this.readers.length > 0 || (this.told && !this.retried);
  }

  reader(downstream: Subscriber<Value, unknown>): Producer<Value, unknown> {
    return new Reader(downstream, this);
  }

  send(value: Value): void {
    if (this.readers.length === 0 && !this.abandoned) {
      this.unread ??= new Queue(Infinity);
      this.unread.push(value);
    }
    for (const reader of this.readers) reader.offer(value);
    this.count();
  }

  /** Ends each subscriber, after the values that wait for it. */
  close(ending: Ending<unknown>): void {
    this.ending = ending;
    for (const reader of this.readers) reader.endIfDone();
  }

  /** From now on, values that have no subscriber are dropped. */
  abandon(): void {
    this.abandoned = true;
    this.unread = undefined;
    this.count();
  }

  join(reader: Reader<Value>): void {
    if (this.abandoned) {
      const advice = "Use the group inside the publisher that the function returns.";
      const error = new Error(
        `groupBy: a group was subscribed to after its inner publisher had ended. ${advice}`,
      );
      reader.outlet.complete(defect(error));
      return;
    }
    if (this.told && this.ending?.kind === "failure") {
      this.retried = true;
      this.advanced();
      return;
    }
    this.readers = [...this.readers, reader];
    if (this.unread) reader.values = this.unread;
    this.unread = undefined;
    this.count();
    reader.endIfDone();
  }

  leave(reader: Reader<Value>): void {
    if (!this.readers.includes(reader)) return;
    this.readers = this.readers.filter((other) => other !== reader);
    if (this.readers.length === 0 && !this.abandoned) this.unread = reader.values;
    reader.values = new Queue(Infinity);
    this.count();
    this.owner.groupLeft(this);
  }

  advanced(): void {
    this.count();
    this.owner.groupAdvanced(this);
  }

  private count(): void {
    let lag = this.readers.length > 0 ? Infinity : 0;
    let waiting = this.unread?.size ?? 0;
    for (const { values } of this.readers) {
      lag = Math.min(lag, values.size);
      waiting = Math.max(waiting, values.size);
    }
    this.owner.lag += lag - this.lag;
    this.owner.waiting += waiting - this.waiting;
    this.lag = lag;
    this.waiting = waiting;
  }
}
