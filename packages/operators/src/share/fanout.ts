import {
  CircleFinder,
  type Completion,
  DeadlockError,
  defect,
  discardCompletion,
  downstreamOf,
  Inlet,
  Junction,
  OverflowError,
  type Producer,
  type Publisher,
  QUEUE_LIMIT,
  Queue,
  type StageStatus,
  type Subscriber,
  watchForDeadlock,
} from "@sluice/core";
import { Branch, type Trunk } from "./branch";

/** How many values the fastest subscriber may be ahead of the slowest, unless the user says. */
export const DEFAULT_LEAD = 1024;

/** What all the runs of one shared publisher have in common. */
export interface Sharing<Value, Failure> {
  readonly upstream: Publisher<Value, Failure>;
  /** The shared publisher, whose name the junction takes. */
  readonly origin: Publisher<Value, Failure>;
  readonly lead: number;
  readonly replay: number;
}

/**
 * Sends one upstream to many branches, in the order in which they joined. It asks for what the fastest wants, while
 * no branch can come to have more than `lead` live values waiting. A branch that takes nothing because it waits for
 * another would stop them all, so that one is given more room: Parks' rule for bounded process networks.
 *
 * All branches are surveyed only when a value was sent or the slowest have all advanced, which is at most twice
 * per value. Joining, requesting and leaving therefore take constant time.
 */
export class Fanout<Value, Failure> extends Junction implements Trunk<Value, Failure> {
  /** How upstream ended. A later branch gets the history and this. */
  completion: Completion<Failure> | undefined = undefined;
  protected readonly history = new Queue<Value>(Infinity);
  protected readonly members = new Set<Branch<Value, Failure>>();
  protected inlet: Inlet<Value, Failure> | undefined = undefined;
  protected sent = 0;
  /** How many live values wait for the slowest branches, and how many of those branches there are. */
  protected lag = 0;
  private slowestCount = 0;
  private sending = false;
  /** A branch that is a full lead behind and merely slow, until something changes for it. */
  private holder: Branch<Value, Failure> | undefined = undefined;
  private readonly circles = new CircleFinder(this, () => this.reconsider());
  private stopWatching: (() => void) | undefined = undefined;

  constructor(readonly sharing: Sharing<Value, Failure>) {
    super(sharing.origin);
  }

  get ended(): boolean {
    return this.completion !== undefined;
  }

  /** Adds a branch, which gets `backlog` first. */
  join(downstream: Subscriber<Value, Failure>, backlog = this.history): Producer<Value, Failure> {
    const { completion } = this;
    const { lead } = this.sharing;
    const size = (lead === Infinity ? QUEUE_LIMIT : Math.max(lead, QUEUE_LIMIT)) + backlog.size;
    const branch = new Branch(downstream, { size }, completion ? undefined : this, this.sent);
    // The outlet has not started, so this only queues, and no live value can get in between.
    for (let index = 0; index < backlog.size; index++) branch.outlet.send(backlog.at(index));
    if (completion) branch.outlet.complete(completion);
    else this.members.add(branch);
    return branch;
  }

  /** Subscribes to upstream, unless it already has. */
  connect(): void {
    if (this.inlet) return;
    const inlet = new Inlet<Value, Failure>(this, {
      value: (value) => this.send(value),
      completion: (ending) => this.complete(ending),
    });
    this.inlet = inlet;
    this.callUpstream(() => {
      this.survey();
      inlet.connect(this.sharing.upstream);
    });
  }

  /** Cancels upstream. The branches stay. */
  disconnect(): void {
    const inlet = this.inlet;
    this.stopWatching?.();
    this.inlet = this.stopWatching = undefined;
    inlet?.cancel();
  }

  complete(completion: Completion<Failure>): void {
    if (this.completion) {
      discardCompletion(completion);
      return;
    }
    this.completion = completion;
    if (completion.kind !== "finished") this.history.clear();
    this.disconnect();
    // A handler may have ended upstream, and the branches after it are still owed the current value.
    if (!this.sending) this.close(completion);
  }

  ask(demand: number): void {
    const inlet = this.inlet;
    if (this.sending || !inlet || demand <= inlet.outstanding) return;
    let room = this.sharing.lead - this.lag;
    if (room <= 0 && inlet.outstanding === 0) room = this.roomToEndCircles();
    if (room > inlet.outstanding) this.callUpstream(() => inlet.topUp(Math.min(demand, room)));
  }

  branchBegan(branch: Branch<Value, Failure>): void {
    this.changed();
    if (!this.inlet || this.stopWatching || !downstreamOf(branch.outlet).includes(this)) return;
    const wayOut = "A shared stream cannot start from its own values. Give it a first one, as with prepend.";
    this.stopWatching = watchForDeadlock(this, (circle) =>
      this.complete(defect(new DeadlockError(circle, wayOut))),
    );
  }

  branchAdvanced(branch: Branch<Value, Failure>): void {
    if (this.lagOf(branch) < this.lag) this.dismiss(branch);
  }

  branchLeft(branch: Branch<Value, Failure>): void {
    this.members.delete(branch);
    const held = branch === this.holder;
    if (held) this.holder = undefined;
    if (this.completion) return;
    if (this.members.size === 0) this.deserted();
    else if (held) this.survey();
    else if (branch.slowest) this.dismiss(branch);
  }

  protected *branches(): Iterable<object> {
    for (const branch of this.members) yield branch.outlet;
  }

  protected override reportStatus(): StageStatus {
    if (!this.holder) return { waitingFor: this.inlet || this.ended ? undefined : "a call to connect()" };
    return {
      waitingFor: `a branch that is ${this.lagOf(this.holder)} values behind`,
      blockedBy: [this.holder.outlet],
    };
  }

  /** Every call that can make upstream send goes through here. */
  protected callUpstream(call: () => void): void {
    call();
  }

  /** Called when the last branch has left before the end. */
  protected deserted(): void {
    this.survey();
  }

  /** What to ask for while there are no branches. Called again after each value that nobody got. */
  protected idleDemand(): number {
    return 0;
  }

  /** Keeps a value for later branches. */
  protected remember(value: Value): void {
    const { history } = this;
    const { replay } = this.sharing;
    if (replay === 0) return;
    if (history.size === replay) history.shift();
    else if (history.size === QUEUE_LIMIT && replay === Infinity) {
      const advice = `share's replay is full at its limit of ${QUEUE_LIMIT} values. Give it a finite \`replay\`.`;
      throw new OverflowError(QUEUE_LIMIT, advice);
    }
    history.push(value);
  }

  private send(value: Value): void {
    this.remember(value);
    const sent = ++this.sent;
    this.sending = true;
    try {
      for (const branch of this.members) {
        if (branch.joinedAt === sent) break;
        branch.outlet.send(value);
      }
    } finally {
      // Only a stack overflow gets here as an exception.
      this.sending = false;
    }
    if (this.completion) this.close(this.completion);
    else this.survey();
  }

  private close(completion: Completion<Failure>): void {
    if (this.members.size === 0) discardCompletion(completion);
    for (const branch of this.members) branch.outlet.complete(completion);
  }

  /** Replayed values do not count: they hold nobody back. */
  private lagOf(branch: Branch<Value, Failure>): number {
    return Math.min(branch.outlet.queued, this.sent - branch.joinedAt);
  }

  /** How many more values may be sent, given that some branches are a full lead behind: none, unless all those are in circles. */
  private roomToEndCircles(): number {
    if (this.holder) return 0;
    const { lead } = this.sharing;
    let room = lead;
    for (const branch of this.members) {
      const lag = this.lagOf(branch);
      if (lag >= lead && !this.circles.isInCircle(branch.outlet)) {
        this.holder = branch;
        return 0;
      }
      room = Math.min(room, lag < lead ? lead - lag : QUEUE_LIMIT - lag);
    }
    if (room <= 0) this.overflow();
    return room;
  }

  private overflow(): void {
    const advice = `A branch of a shared stream holds its limit of ${QUEUE_LIMIT} values, while it waits for another branch that needs still more. Join branches that keep step, or let it drop values with buffer.`;
    const branch = [...this.members].find((each) => this.lagOf(each) >= QUEUE_LIMIT);
    branch?.outlet.complete(defect(new OverflowError(QUEUE_LIMIT, advice)));
  }

  /** Something has changed around the holder, which may now be in a circle, or have moved. */
  private reconsider(): void {
    const holder = this.holder;
    if (!holder) return;
    if (this.lagOf(holder) >= this.sharing.lead && !this.circles.isInCircle(holder.outlet)) return;
    this.holder = undefined;
    this.survey();
  }

  private dismiss(branch: Branch<Value, Failure>): void {
    branch.slowest = false;
    if (--this.slowestCount === 0) this.survey();
  }

  /** Finds the slowest branches and the fastest, and asks upstream accordingly. */
  private survey(): void {
    if (this.sending) return;
    let wanted = this.members.size === 0 ? this.idleDemand() : 0;
    let lag = 0;
    for (const branch of this.members) {
      wanted = Math.max(wanted, branch.outlet.demand - branch.outlet.queued);
      lag = Math.max(lag, this.lagOf(branch));
    }
    if (lag > 0 || this.lag > 0) this.markSlowest(lag);
    if (this.holder && this.lagOf(this.holder) < this.sharing.lead) this.holder = undefined;
    this.ask(wanted);
  }

  private markSlowest(lag: number): void {
    this.lag = lag;
    this.slowestCount = 0;
    for (const branch of this.members) {
      branch.slowest = lag > 0 && this.lagOf(branch) === lag;
      if (branch.slowest) this.slowestCount++;
    }
  }
}
