import {
  type Completion,
  checkPublisher,
  type Demand,
  type Publisher,
  type Subscriber,
  setDefectHandler,
} from "@sluice/core";
import { ProtocolError, type Rule } from "../protocol-error";
import { afterRealTime, nextTurn } from "../real-time";
import { show } from "../show";
import { Witness } from "../witness";
import type { VerifyOptions } from "./options";
import { type Conditions, type Observer, Surroundings } from "./surroundings";

/** A stream that runs this many tasks without ending is taken never to end. */
const MOST_TASKS = 2000;
/** A publisher that goes on for this many values after breaking a rule is stopped with an exception. */
const MOST_STRAY_VALUES = 1000;
const MOST_EVENTS_SHOWN = 60;
/** How long real I/O gets, in milliseconds, to show something that may or may not come. */
const QUIET_MS = 100;

/** How the subscriber of one run behaves. */
export interface Pace {
  name: string;
  /** Runs inside `receiveSubscription`. */
  subscribed?(run: Run): void;
  /** Runs inside `receive`. `count` includes this value. */
  value?(run: Run, count: number): Demand | void;
  /** Runs after `subscribe` has returned. The run then goes on until the stream ends or stalls. */
  drive?(run: Run): Promise<void>;
}

/** Everything that decides one run. */
export interface Plan extends Conditions {
  /** The input and the conditions, in words. */
  setting: string;
  build(surroundings: Surroundings): unknown;
  pace: Pace;
  options: VerifyOptions<unknown>;
  /** Whether to subscribe as users do, behind the guard that turns a hand-written publisher's exceptions to defects. */
  guarded?: boolean;
  /** The unlimited run on the same input. */
  baseline?: Run;
}

/** One subscription to a newly built publisher, from the start to the check that nothing is left. */
export class Run implements Observer {
  readonly surroundings: Surroundings;
  /** What reached the defect handler. */
  readonly reported: unknown[] = [];
  witness = this.newWitness();
  /** Whether the kit cancelled because the stream seemed endless. */
  endless = false;
  /** How many virtual tasks have run. */
  tasks = 0;
  private publisher: Publisher<unknown, unknown> | undefined = undefined;
  private violation: { rule: Rule; detail: string; events: number } | undefined = undefined;
  private strays = 0;
  private readonly events: string[] = [];
  private wake: (() => void) | undefined = undefined;

  constructor(readonly plan: Plan) {
    this.surroundings = new Surroundings(plan, this);
    this.surroundings.lenient = plan.options.outlivesCancel ?? false;
  }

  get values(): unknown[] {
    return this.witness.values;
  }

  get completion(): Completion<unknown> | undefined {
    return this.witness.completion;
  }

  get ended(): boolean {
    return this.witness.ended;
  }

  /** Whether there is nothing more to wait for. */
  get over(): boolean {
    return this.ended || this.violation !== undefined;
  }

  /** Plays the plan. Throws if a rule is broken on the way. */
  async play(): Promise<this> {
    const previous = setDefectHandler((cause) => {
      this.log(`defect handler: ${show(cause)}`);
      this.reported.push(cause);
    });
    try {
      const built = this.plan.build(this.surroundings);
      // A needless `await` would let an eager publisher run ahead of its subscriber.
      const publisher = typeof (built as PromiseLike<unknown>)?.then === "function" ? await built : built;
      checkPublisher("verify", "what the case returns", publisher);
      this.publisher = publisher as Publisher<unknown, unknown>;
      this.subscribe();
      await this.plan.pace.drive?.(this);
      await this.until(() => false);
      await this.close();
    } finally {
      await this.tearDown();
      setDefectHandler(previous);
    }
    if (this.violation) throw this.error(this.violation.rule, this.violation.detail, this.violation.events);
    return this;
  }

  /** Subscribes a new subscriber. */
  subscribe(): void {
    const publisher = this.publisher as Publisher<unknown, unknown>;
    // The constructor of a hand-written publisher puts a guard on the instance, which would hide its faults.
    const subscribe: (subscriber: Subscriber<unknown, unknown>) => void =
      (!this.plan.guarded && Object.getPrototypeOf(publisher).subscribe) || publisher.subscribe;
    this.witness = this.newWitness();
    this.endless = false;
    this.attempt(() => subscribe.call(publisher, this.witness));
  }

  request(demand: Demand): void {
    this.attempt(() => this.witness.request(demand));
  }

  cancel(): void {
    try {
      this.witness.cancel();
    } catch (error) {
      this.broke("cancel stops", `cancel() threw ${show(error)}.`);
    }
  }

  cutOff(): void {
    this.endless = true;
    this.cancel();
  }

  /** Lets promises, virtual time and I/O go on until `done`, or until the stream ends or stalls. */
  async until(done: () => boolean): Promise<void> {
    for (let tasks = 0; !this.over && !done(); tasks++) {
      await nextTurn();
      if (this.over || done()) return;
      if (tasks === MOST_TASKS) return this.cutOff();
      if (this.step()) continue;
      const events = this.events.length;
      if (!this.plan.options.io || !(await this.poll(() => this.events.length > events, this.patience)))
        return;
    }
  }

  /** Lets promises settle and up to `tasks` virtual tasks run, expecting nothing. */
  async linger(tasks: number): Promise<void> {
    if (this.plan.options.io) await this.poll(() => this.over, 1);
    let left = tasks;
    do await nextTurn();
    while (left-- > 0 && !this.over && this.step());
  }

  log(event: string): void {
    this.events.push(`${String(this.surroundings.scheduler.now()).padStart(6)} ms  ${event}`);
    this.wake?.();
  }

  broke(rule: Rule, detail: string): void {
    this.violation ??= { rule, detail, events: this.events.length };
  }

  /** The error for a broken rule, with this run's first `count` events. */
  error(rule: Rule, detail: string, count = this.events.length): ProtocolError {
    const skipped = Math.max(count - MOST_EVENTS_SHOWN, 0);
    const history = [
      ...(skipped ? [`  (${skipped} earlier events)`] : []),
      ...this.events.slice(skipped, count),
    ];
    const cause = this.completion?.kind === "defect" ? this.completion.cause : this.reported[0];
    return new ProtocolError(
      rule,
      `${detail}\n\nSetting: ${this.plan.setting}\nSubscriber: ${this.plan.pace.name}\n${history.join("\n")}`,
      cause === undefined ? undefined : { cause },
    );
  }

  private newWitness(): Witness<unknown, unknown> {
    return new Witness({
      subscribed: () => this.plan.pace.subscribed?.(this),
      value: () => this.receive(),
      completed() {},
      broke: (rule, detail) => this.broke(rule, detail),
      log: (event) => this.log(event()),
    });
  }

  private receive(): Demand | void {
    if (this.violation) {
      if (++this.strays > MOST_STRAY_VALUES) throw new Error("The publisher does not stop.");
      return this.cancel();
    }
    const more = this.plan.pace.value?.(this, this.values.length);
    if (this.values.length >= (this.plan.options.limit ?? 32) && !this.ended) this.cutOff();
    return more;
  }

  /** Does for an exception from the publisher what its guard would. */
  private attempt(call: () => void): void {
    try {
      call();
    } catch (cause) {
      this.log(`the publisher throws ${show(cause)}`);
      if (this.ended) this.reported.push(cause);
      else this.witness.completion = { kind: "defect", cause };
      this.cancel();
    }
  }

  private step(): boolean {
    const stepped = this.surroundings.scheduler.step();
    if (stepped) this.tasks++;
    return stepped;
  }

  private get timeout(): number {
    return this.plan.options.timeout ?? 10_000;
  }

  /** How long to wait for real I/O. A stream that never ends is waited for only while it owes values. */
  private get patience(): number {
    const { options, baseline } = this.plan;
    if (options.ending !== "none") return this.timeout;
    const owed = (baseline ?? options).values?.length;
    if (owed !== undefined && this.values.length >= owed) return 1;
    return owed === undefined || options.drops || options.compare ? QUIET_MS : this.timeout;
  }

  /** Waits up to `ms` of real time for `done`, which only an event can make true. */
  private async poll(done: () => boolean, ms: number): Promise<boolean> {
    let expired = false;
    const callOff = afterRealTime(ms, () => {
      expired = true;
      this.wake?.();
    });
    while (!done() && !expired) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    callOff();
    return done();
  }

  private async close(): Promise<void> {
    const { surroundings, plan } = this;
    if (!this.witness.subscription && !this.ended)
      this.broke("subscription first", "No subscription arrived.");
    if (!this.ended) this.cancel();
    if (this.violation) return;

    await nextTurn();
    const clean = () => surroundings.leaks.length === 0;
    for (let left = MOST_TASKS; plan.options.outlivesCancel && left > 0 && !clean(); left--) {
      if (!surroundings.scheduler.step()) break;
      await nextTurn();
    }
    if (plan.options.io) await this.poll(clean, this.timeout);
    if (!clean()) this.broke("clean up", `The stream has ended, but ${surroundings.leaks.join(", and ")}.`);

    // None of this may have any effect on a stream that has ended.
    this.request(1);
    this.cancel();
    this.request(1);
    surroundings.lenient = true;
    for (let left = MOST_TASKS; left > 0 && surroundings.scheduler.step(); left--);
    await nextTurn();
  }

  private async tearDown(): Promise<void> {
    for (const task of this.surroundings.afterwards) {
      try {
        await task();
      } catch (error) {
        this.broke("clean up", `The case's \`afterwards\` threw ${show(error)}.`);
      }
    }
  }
}
