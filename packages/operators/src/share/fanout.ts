import {
  type BufferOptions,
  type Completion,
  discardCompletion,
  Inlet,
  OverflowError,
  Producer,
  type Publisher,
  QUEUE_LIMIT,
  Queue,
  type Subscriber,
} from "@sluice/core";

/** How many values the fastest subscriber may be ahead of the slowest, unless the user says. */
export const DEFAULT_LEAD = 1024;

class Member<Value, Failure> extends Producer<Value, Failure> {
  /** Whether it is one of those furthest behind, who hold upstream back. */
  slowest = false;

  /** @param joinedAt - How many values had been sent when it joined. */
  constructor(
    downstream: Subscriber<Value, Failure>,
    buffer: BufferOptions,
    private fanout: Fanout<Value, Failure> | undefined,
    readonly joinedAt: number,
  ) {
    super(downstream, buffer);
  }

  protected override begin(): void {
    this.fanout?.memberBegan();
  }

  protected override pull(): void {
    this.fanout?.ask(this.outlet.demand);
  }

  protected override delivered(): void {
    if (this.slowest) this.fanout?.memberAdvanced(this);
  }

  protected override release(): void {
    const fanout = this.fanout;
    this.fanout = undefined;
    fanout?.memberLeft(this);
  }
}

/**
 * Sends one upstream to many subscribers, in the order in which they joined. It asks for what the fastest wants,
 * while no subscriber can come to have more than `lead` live values waiting.
 *
 * All members are surveyed only when a value was sent or the slowest have all advanced, which is at most twice
 * per value. Joining, requesting and leaving therefore take constant time.
 */
export class Fanout<Value, Failure> {
  /** How upstream ended. A later member gets the history and this. */
  completion: Completion<Failure> | undefined = undefined;
  protected readonly history = new Queue<Value>(Infinity);
  private readonly members = new Set<Member<Value, Failure>>();
  private readonly buffer: BufferOptions;
  private inlet: Inlet<Value, Failure> | undefined = undefined;
  private sent = 0;
  private sending = false;
  /** How many live values wait for the slowest members, and how many of those members there are. */
  private lag = 0;
  private slowestCount = 0;

  constructor(
    private readonly upstream: Publisher<Value, Failure>,
    private readonly lead: number,
    protected readonly replay: number,
  ) {
    const bounded = (count: number) => (count === Infinity ? QUEUE_LIMIT : count);
    this.buffer = { size: bounded(lead) + bounded(replay) };
  }

  join(downstream: Subscriber<Value, Failure>): Producer<Value, Failure> {
    const { completion, history } = this;
    const member = new Member(downstream, this.buffer, completion ? undefined : this, this.sent);
    // The outlet has not started, so this only queues, and no live value can get in between.
    for (let index = 0; index < history.size; index++) member.outlet.send(history.at(index));
    if (completion) member.outlet.complete(completion);
    else this.members.add(member);
    return member;
  }

  /** Subscribes to upstream, unless it already has. */
  connect(): void {
    if (this.inlet) return;
    const inlet = new Inlet<Value, Failure>(
      { complete: (completion) => this.complete(completion), wake() {} },
      { value: (value) => this.send(value), completion: (ending) => this.complete(ending) },
    );
    this.inlet = inlet;
    this.survey();
    inlet.connect(this.upstream);
  }

  /** Cancels upstream. The members stay. */
  disconnect(): void {
    const inlet = this.inlet;
    this.inlet = undefined;
    inlet?.cancel();
  }

  ask(demand: number): void {
    if (!this.sending) this.inlet?.topUp(Math.min(demand, this.lead - this.lag));
  }

  memberBegan(): void {}

  memberAdvanced(member: Member<Value, Failure>): void {
    if (this.lagOf(member) < this.lag) this.dismiss(member);
  }

  memberLeft(member: Member<Value, Failure>): void {
    this.members.delete(member);
    if (this.completion) return;
    if (this.members.size === 0) this.deserted();
    else if (member.slowest) this.dismiss(member);
  }

  /** Called when the last member has left before the end. */
  protected deserted(): void {
    this.survey();
  }

  /** What to ask for while there are no members. Called again after each value that nobody got. */
  protected idleDemand(): number {
    return 0;
  }

  private send(value: Value): void {
    if (this.replay > 0) this.remember(value);
    const sent = ++this.sent;
    this.sending = true;
    for (const member of this.members) {
      if (member.joinedAt === sent) break;
      member.outlet.send(value);
    }
    this.sending = false;
    if (this.completion) this.close(this.completion);
    else this.survey();
  }

  private remember(value: Value): void {
    const history = this.history;
    if (history.size === this.replay) history.shift();
    else if (history.size === QUEUE_LIMIT && this.replay === Infinity) {
      const advice = `share's replay is full at its limit of ${QUEUE_LIMIT} values. Give it a finite \`replay\`.`;
      throw new OverflowError(QUEUE_LIMIT, advice);
    }
    history.push(value);
  }

  private complete(completion: Completion<Failure>): void {
    if (this.completion) {
      discardCompletion(completion);
      return;
    }
    this.completion = completion;
    if (completion.kind !== "finished") this.history.clear();
    this.disconnect();
    // A handler may have ended upstream, and the members after it are still owed the current value.
    if (!this.sending) this.close(completion);
  }

  private close(completion: Completion<Failure>): void {
    if (this.members.size === 0) discardCompletion(completion);
    for (const member of this.members) member.outlet.complete(completion);
  }

  /** Replayed values do not count: they hold nobody back. */
  private lagOf(member: Member<Value, Failure>): number {
    return Math.min(member.outlet.queued, this.sent - member.joinedAt);
  }

  private dismiss(member: Member<Value, Failure>): void {
    member.slowest = false;
    if (--this.slowestCount === 0) this.survey();
  }

  /** Finds the slowest members and the fastest, and asks upstream accordingly. */
  private survey(): void {
    if (this.sending) return;
    let wanted = this.members.size === 0 ? this.idleDemand() : 0;
    let lag = 0;
    for (const member of this.members) {
      wanted = Math.max(wanted, member.outlet.demand - member.outlet.queued);
      lag = Math.max(lag, this.lagOf(member));
    }
    if (lag > 0 || this.lag > 0) this.markSlowest(lag);
    this.ask(wanted);
  }

  private markSlowest(lag: number): void {
    this.lag = lag;
    this.slowestCount = 0;
    for (const member of this.members) {
      member.slowest = lag > 0 && this.lagOf(member) === lag;
      if (member.slowest) this.slowestCount++;
    }
  }
}
