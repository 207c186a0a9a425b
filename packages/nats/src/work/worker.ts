import {
  type Completion,
  finished,
  onAbort,
  Producer,
  Queue,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import type { BrokerError } from "../broker/broker-error";
import { endingOf } from "../broker/ending-of";
import type { Watcher } from "../broker/line";
import type { Channel } from "../queue/channel";
import type { Delivery } from "../queue/delivery";
import { Backlog } from "./backlog";
import { Feed, type Taker } from "./feed";
import { Holdings } from "./holdings";
import { type Handler, Job, type Workplace } from "./job";
import type { Policy } from "./options";
import type { Outcome } from "./outcome";
import { Turns } from "./turns";

/** However few `attempts` a message has, it takes this many deliveries to suspect it of killing workers. */
const BEYOND_SUSPICION = 3;

/**
 * Turns demand into pulls, and messages into jobs. Whatever happens only asks for a turn, in which all is decided: so
 * handlers start in the subscriber's context, and many finished jobs make one pull.
 */
export class Worker extends Producer<Outcome<unknown>, BrokerError> implements Workplace, Taker, Watcher {
  readonly holdings: Holdings;
  readonly shared: AbortController | undefined;
  private readonly turns = new Turns(() => {
    try {
      this.turn();
    } catch (error) {
      this.outlet.complete(endingOf(error));
    }
  });
  private readonly backlog: Backlog;
  private readonly jobs = new Set<Job>();
  /** Deliveries that no turn has seen yet. */
  private readonly arrivals: Delivery[] = [];
  /** Messages that have outlived their attempts with no verdict. Each runs with nothing beside it. */
  private readonly suspects = new Queue<Delivery>(Infinity);
  private onTrial = false;
  private feed: Feed | undefined = undefined;
  private state: "opening" | "working" | "leaving" | "left" = "opening";
  /** Whether an outcome that had to wait was taken, which makes room as demand does. */
  private relieved = false;
  private trouble: Completion<BrokerError> | undefined = undefined;
  private readonly cleanups: (() => void)[] = [];

  constructor(
    downstream: Subscriber<Outcome<unknown>, BrokerError>,
    readonly channel: Channel,
    readonly handler: Handler,
    readonly policy: Policy,
  ) {
    super(downstream);
    this.holdings = new Holdings(channel);
    // On Node 20 a signal costs as much as all the rest of a message.
    this.shared = handler.ignoresSignal && policy.timeout === Infinity ? new AbortController() : undefined;
    this.backlog = new Backlog(policy, () => this.ready());
  }

  take(delivery: Delivery): void {
    this.holdings.add(delivery);
    if (this.state === "working") this.arrivals.push(delivery);
    else this.holdings.giveBack(delivery);
    this.ready();
  }

  ready(): void {
    this.turns.request();
  }

  fail(error: unknown): void {
    this.trouble ??= endingOf(error);
    this.ready();
  }

  sendsTo(subject: string): boolean {
    const { consumer, stream } = this.channel;
    return (
      subject === consumer.pullSubject ||
      (subject.startsWith("$JS.ACK.") && subject.includes(`.${stream.id}.`))
    );
  }

  leave(): void {
    if (this.state === "left") return;
    this.state = "leaving";
    this.feed?.close();
    for (const delivery of this.clearWaiting()) this.holdings.giveBack(delivery);
    this.ready();
  }

  protected override begin(): void {
    const { channel, policy } = this;
    if (policy.signal?.aborted) {
      this.outlet.complete(finished);
      return;
    }
    if (policy.signal) this.cleanups.push(onAbort(policy.signal, () => this.leave()));
    channel.openForWork().then(
      (ackWait) => {
        if (this.state !== "opening") return;
        this.state = "working";
        this.cleanups.push(channel.broker.line.watch(this));
        this.holdings.renewWithin(ackWait);
        this.feed = new Feed(channel.consumer, this);
        this.ready();
      },
      (error) => this.fail(error),
    );
  }

  protected override pull(): void {
    this.ready();
  }

  protected override delivered(): void {
    this.relieved = true;
    this.ready();
  }

  protected override release(): void {
    this.state = "left";
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    this.feed?.close();
    this.clearWaiting();
    this.holdings.close();
    for (const job of this.jobs) job.call?.cancel();
  }

  protected override reportStatus(): StageStatus {
    const { feed, holdings, jobs, policy, state } = this;
    const queue = `the queue "${this.channel.name}"`;
    const calls = [...jobs].filter((job) => job.call).length;
    const waits = [
      calls > 0 && `${calls} ${calls === 1 ? "handler that has" : "handlers that have"} not ended`,
      state === "opening" && `the broker to open ${queue}`,
      jobs.size > calls && `messages of ${queue} to be decoded or settled`,
      state === "left" && !this.outlet.ended && "the broker to take the last acknowledgements",
      this.backlog.filling && "a batch to fill",
      feed?.awaits === "messages" && `messages from ${queue}`,
      feed?.awaits === "recovery" && `the broker to serve ${queue} again`,
    ];
    return {
      held: holdings.size,
      capacity: policy.concurrency * policy.size,
      waitingFor: waits.filter(Boolean).join(", and ") || undefined,
    };
  }

  private turn(): void {
    if (this.trouble && !this.outlet.ended) this.outlet.complete(this.trouble);
    if (this.state === "leaving" && this.jobs.size === 0) this.finish();
    if (this.state !== "working") return;
    for (const delivery of this.arrivals.splice(0)) {
      if (this.isSuspect(delivery.count)) this.start((job) => this.examine(job, delivery));
      else this.backlog.add(delivery);
    }
    if (this.suspects.size > 0 && this.jobs.size === 0)
      this.start((job) => this.try(job, this.suspects.shift()));
    if (this.suspects.size > 0 || this.onTrial) return;
    while (this.jobs.size < this.policy.concurrency) {
      const batch = this.backlog.next();
      if (!batch) break;
      this.start((job) => job.run(batch));
    }
    this.refill();
  }

  private refill(): void {
    const { outlet, policy } = this;
    const room = policy.concurrency * policy.size - this.holdings.size - outlet.queued;
    if (outlet.demand > 0 || this.relieved) this.feed?.topUp(room);
    this.relieved = false;
  }

  private async start(task: (job: Job) => Promise<void>): Promise<void> {
    const job = new Job(this);
    this.jobs.add(job);
    try {
      await task(job);
    } catch (error) {
      this.outlet.complete(endingOf(error));
    }
    this.jobs.delete(job);
    this.ready();
  }

  private isSuspect(attempt: number): boolean {
    return attempt > Math.max(this.policy.attempts, BEYOND_SUSPICION);
  }

  /** Finds out why a message has been delivered so often. */
  private async examine(job: Job, delivery: Delivery): Promise<void> {
    const { attempt, crashed } = await this.channel.ledger.historyOf(delivery);
    if (crashed) {
      const error = new Error("Workers kept dying with this message, the last while it ran nothing else.");
      await job.bury({ delivery, value: undefined }, "crashed", error, attempt - 1);
    } else if (this.state !== "working") this.holdings.giveBack(delivery);
    else if (this.isSuspect(attempt)) this.suspects.push(delivery);
    else this.backlog.add(delivery);
  }

  private async try(job: Job, suspect: Delivery): Promise<void> {
    this.onTrial = true;
    await job.try(suspect);
    this.onTrial = false;
  }

  /** Finishes once the broker has read the last acknowledgement, so that the process can exit right after. */
  private async finish(): Promise<void> {
    this.state = "left";
    // The first round lets messages that were on their way arrive, and the second returns them.
    const line = this.channel.broker.line;
    if (this.feed && (await line.flush())) await line.flush();
    this.outlet.complete(finished);
  }

  private clearWaiting(): Delivery[] {
    const waiting = [...this.backlog.clear(), ...this.arrivals.splice(0)];
    while (this.suspects.size > 0) waiting.push(this.suspects.shift());
    return waiting;
  }
}
