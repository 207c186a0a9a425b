import {
  type Ending,
  finished,
  Inlet,
  named,
  OverflowError,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  type Receiver,
  type Scheduler,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { Alarm } from "../time/alarm";
import { Group, type GroupOwner } from "./group";
import { IdleList } from "./idle-list";
import { innerFor, type NeedsPublisher } from "./inner";
import { type Feed, Merger } from "./merger";
import { Requester } from "./requester";
import { RUNNING_LIMIT } from "./running-limit";

/** How many values may wait for the groups' subscribers before upstream does. */
const READ_AHEAD = 1024;
/** How many milliseconds the groups may stay full, with no value taken, before that is an overflow. */
const PATIENCE = 1000;

/** The arguments of `groupBy`, checked and with their defaults. */
export interface Policy<Input, Key> {
  keyOf: (value: Input) => Key;
  transform: (group: Publisher<Input, unknown>, key: Key) => Publisher<unknown, unknown> | NeedsPublisher;
  idle: number;
  maxGroups: number;
  scheduler: Scheduler;
}

/**
 * The engine of `groupBy`. Only a group's fastest subscriber holds upstream back at `READ_AHEAD`. One that is absent
 * may never come, and a slower one may be waiting for the faster, as in a `zip`, so waiting for either could be for
 * ever. Their values pile up to `QUEUE_LIMIT`, where upstream waits only as long as they keep moving.
 */
export class Grouper<Input, Key>
  extends Merger<unknown, unknown, unknown>
  implements Receiver<Input, unknown>, GroupOwner<Input>
{
  lag = 0;
  waiting = 0;
  eager = 0;
  private readonly outer: Inlet<Input, unknown>;
  private readonly requester: Requester;
  /** The groups that take values. One whose inner has ended stays, and drops them. */
  private readonly open = new Map<unknown, Group<Input>>();
  /** The groups whose inners are running, by the index of the feed. */
  private readonly fed = new Map<number, Group<Input>>();
  private opened = 0;
  /** Upstream's failure, the first of an inner's own since, and the groups whose inners they wait for. */
  private failing: { error: unknown; own?: Ending<unknown>; awaited: Set<Group<Input>> } | undefined =
    undefined;
  /** The open groups, if they are to be closed when idle. */
  private readonly idling: IdleList<Group<Input>> | undefined;
  /** The groups that were busy when their idle time ran out. */
  private readonly overdue = new Set<Group<Input>>();
  private readonly stalled: Alarm;
  private readonly afterLeaving: Alarm;

  constructor(
    downstream: Subscriber<unknown, unknown>,
    private readonly upstream: Publisher<Input, unknown>,
    private readonly policy: Policy<Input, Key>,
  ) {
    super(downstream, 1);
    this.outer = new Inlet(this.outlet, this);
    this.requester = new Requester(this.outer);
    const { idle, scheduler } = policy;
    this.idling =
      idle === Infinity
        ? undefined
        : new IdleList(scheduler, this.outlet, idle, (group) => this.expire(group));
    this.stalled = new Alarm(scheduler, this.outlet, () => this.overflow());
    this.afterLeaving = new Alarm(scheduler, this.outlet, () => this.resume());
  }

  value(value: Input): void {
    const { keyOf } = this.policy;
    const key = keyOf(value);
    if (this.outer.closed) return;
    const group = this.open.get(key) ?? this.start(key);
    if (this.overdue.size > 0) this.overdue.delete(group);
    group.send(value);
    if (!this.outer.closed) this.idling?.touch(group);
    this.readForEager();
  }

  completion(ending: Ending<unknown>): void {
    if (ending.kind === "failure")
      this.failing = { error: ending.error, awaited: new Set(this.fed.values()) };
    this.closeAll(ending);
    if (ending.kind === "failure") this.resume();
    else this.settle();
  }

  feedValue(feed: Feed<unknown, unknown>, value: unknown): void {
    this.emit(feed, value);
  }

  override feedEnded(feed: Feed<unknown, unknown>, ending: Ending<unknown>): void {
    const group = this.fed.get(feed.index) as Group<Input>;
    this.fed.delete(feed.index);
    group.abandon();
    const failing = this.failing;
    if (failing) {
      // Each inner passes upstream's failure on, and must not cut the others short. One of its own comes first.
      if (ending.kind === "failure" && !Object.is(ending.error, failing.error)) failing.own ??= ending;
      failing.awaited.delete(group);
    } else if (ending.kind === "failure") {
      this.stopTimers();
      this.outer.cancel();
    }
    super.feedEnded(feed, failing ? finished : ending);
    this.groupAdvanced(group);
  }

  groupAdvanced(group: Group<Input>): void {
    this.rewind(group);
    if (this.failing) this.resume([group]);
    else if (this.outer.outstanding === 0) this.resume();
  }

  groupLeft(group: Group<Input>): void {
    this.rewind(group);
    // Going on at once would pour upstream into the gap before a `retry` subscribes again.
    const matters = this.failing ? !group.heeded : !this.outer.closed && this.outer.outstanding === 0;
    if (matters) this.afterLeaving.set(0);
  }

  protected expectsMore(): boolean {
    return !this.outer.closed || this.failing !== undefined;
  }

  protected override begin(): void {
    if (this.outlet.ready) this.pull();
    this.outer.connect(this.upstream);
  }

  protected override pull(): void {
    if (this.outer.closed) return;
    if (this.waiting >= QUEUE_LIMIT && this.lag === 0) this.stalled.set(PATIENCE);
    else if (this.stalled.armed) this.stalled.clear();
    if (this.afterLeaving.armed) this.afterLeaving.clear();
    this.requester.topUp(this.outlet.flowing ? this.room : Math.min(this.room, 1));
  }

  protected override delivered(): void {
    super.delivered();
    this.readForEager();
  }

  protected override release(): void {
    this.failing = undefined;
    this.outer.cancel();
    super.release();
    this.fed.clear();
    this.afterLeaving.clear();
    // The inners are gone, so this ends only a subscriber from outside them.
    this.closeAll(finished);
  }

  protected override reportStatus(): StageStatus {
    let waitingFor: string | undefined;
    if (this.stalled.armed || this.afterLeaving.armed) waitingFor = "a group to be read";
    else if (this.idling?.empty === false) waitingFor = "a group to go idle";
    return { held: this.waiting, waitingFor };
  }

  private get room(): number {
    return Math.min(READ_AHEAD - this.lag, QUEUE_LIMIT - this.waiting);
  }

  /**
   * An inner such as `throttle` asks for everything, so that it has the newest value when downstream is ready. For
   * it, upstream is read without demand too, unless the results of ended inners are piling up.
   */
  private readForEager(): void {
    const { outer, outlet } = this;
    if (this.eager === 0 || outer.closed || outlet.demand > 0 || this.afterLeaving.armed) return;
    if (outlet.queued < this.fed.size + READ_AHEAD) this.requester.topUp(Math.min(this.room, 1));
  }

  private start(key: Key): Group<Input> {
    const { transform, maxGroups } = this.policy;
    // An inner can outlive its group, so both are counted.
    const limit = this.open.size >= maxGroups ? maxGroups : Math.max(maxGroups, RUNNING_LIMIT);
    if (Math.max(this.open.size, this.fed.size) >= limit) {
      throw new OverflowError(
        limit,
        `groupBy has its limit of ${limit} groups. Raise \`maxGroups\`, or close quiet groups with \`idle\`.`,
      );
    }
    const group = new Group<Input>(this, key);
    const index = this.opened++;
    this.open.set(key, group);
    this.fed.set(index, group);
    const values = named(
      "group",
      produce<Input, unknown>((downstream) => group.reader(downstream)),
    );
    // The inner serves every sender of its key, so it must not keep the async context of the first.
    this.requester.inContext(() =>
      this.add(
        innerFor("groupBy", () => transform(values, key), key),
        index,
      ),
    );
    return group;
  }

  /** A group that is still at work stays open, or a new one would work on its key at the same time. */
  private expire(group: Group<Input>): void {
    if (group.busy) {
      this.overdue.add(group);
    } else {
      this.open.delete(group.key);
      group.close(finished);
    }
  }

  /** Starts the idle time again, if it ran out while the group was busy and that is over. */
  private rewind(group: Group<Input>): void {
    if (this.overdue.size > 0 && !group.busy && this.overdue.delete(group)) this.idling?.touch(group);
  }

  /**
   * Goes on with upstream, or with its failure once no inner that heeds it is left. Any other might never end.
   *
   * @param changed - The groups to look at, if not all.
   */
  private resume(changed?: Group<Input>[]): void {
    const failing = this.failing;
    if (!failing) {
      this.outlet.wake();
      this.readForEager();
      return;
    }
    for (const group of changed ?? failing.awaited) if (!group.heeded) failing.awaited.delete(group);
    if (failing.awaited.size > 0) return;
    this.failing = undefined;
    this.fail(failing.own ?? { kind: "failure", error: failing.error });
  }

  private overflow(): void {
    // Without demand it is downstream that holds things up. The next `pull` starts the wait again.
    if (!this.outlet.ready || this.lag > 0) return;
    throw new OverflowError(
      QUEUE_LIMIT,
      `groupBy holds its limit of ${QUEUE_LIMIT} values that no subscriber takes. Subscribe to each group, or end its inner publisher. To pace several subscribers by the slowest, use \`fork\`.`,
    );
  }

  private stopTimers(): void {
    this.stalled.clear();
    this.idling?.clear();
    this.overdue.clear();
  }

  private closeAll(ending: Ending<unknown>): void {
    this.stopTimers();
    for (const [key, group] of this.open) {
      this.open.delete(key);
      group.close(ending);
    }
  }
}
