import {
  type Ending,
  OverflowError,
  type Publisher,
  Queue,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import type { ToFailure } from "../transform/to-failure";
import { Requester } from "./requester";
import { RUNNING_LIMIT } from "./running-limit";

export type Work<Input, Output> = (value: Input, signal: AbortSignal) => Output | PromiseLike<Output>;

/** The arguments of `mapAsync`, checked and with their defaults. */
export interface Policy<Input, Output> {
  work: Work<Input, Output>;
  concurrency: number;
  ordered: boolean;
  failFast: boolean;
  toFailure: ToFailure<unknown>;
}

export class Call {
  state: "pending" | "resolved" | "rejected" | "abandoned" = "pending";
  result: unknown = undefined;
  /** Set once the call has started. */
  controller: AbortController | undefined = undefined;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: unknown) => void;

  constructor(caller: Pick<Caller<never, unknown>, "settle">) {
    this.resolve = (result) => caller.settle(this, "resolved", result);
    this.reject = (reason) => caller.settle(this, "rejected", reason);
  }
}

/** What is asked for bounds the results, however many that is. */
const NO_LIMIT = { size: Infinity };

const isHeadSettled = (calls: Queue<Call>): boolean => calls.size > 0 && calls.at(0).state !== "pending";

/** The engine of `mapAsync`. It starts a call for each value as it comes, and passes the results on. */
export class Caller<Input, Output> extends Stage<Input, unknown, Output> {
  /** The calls whose results are still to be sent: a queue if they keep their order, or else a set. */
  protected readonly calls: Queue<Call> | Set<Call>;
  protected readonly requester = new Requester(this.inlet);
  private readonly shared: AbortController | undefined;
  /** The last call that was passed on. Using it again saves each value two closures. */
  private spare: Call | undefined = undefined;
  private ending: Ending<unknown> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, unknown>,
    upstream: Publisher<Input, unknown>,
    private readonly policy: Policy<Input, Output>,
  ) {
    super(downstream, upstream, NO_LIMIT);
    this.calls = policy.ordered ? new Queue(Infinity) : new Set();
    // A signal costs more than the rest of a call, so a function that declares no parameter for it shares one.
    this.shared = policy.work.length === 1 ? new AbortController() : undefined;
  }

  value(value: Input): void {
    const call = this.spare ?? new Call(this);
    this.spare = undefined;
    call.state = "pending";
    this.checkLimit(this.calls.size);
    this.enlist(call);
    this.start(call, value);
  }

  override completion(ending: Ending<unknown>): void {
    this.ending = ending;
    if (this.calls.size === 0 || (ending.kind === "failure" && this.policy.failFast))
      this.outlet.complete(ending);
  }

  /** How many calls may be under way, given the results that wait for demand. */
  protected get slots(): number {
    const { concurrency } = this.policy;
    return (concurrency === Infinity ? this.outlet.demand : concurrency) - this.outlet.queued;
  }

  /** How many calls and results it may hold, if `concurrency` is finite. */
  protected get capacity(): number {
    return this.policy.concurrency;
  }

  protected override pull(): void {
    this.requester.topUp(this.slots - this.calls.size);
  }

  protected override delivered(): void {
    if (this.outlet.demand !== Infinity) this.pull();
  }

  protected override release(): void {
    super.release();
    const all = this.all();
    this.calls.clear();
    for (const call of all) {
      if (call.state !== "pending") continue;
      call.state = "abandoned";
      call.controller?.abort();
    }
  }

  protected override reportStatus(): StageStatus {
    const running = this.all().filter((call) => call.controller && call.state === "pending").length;
    const calls = running === 1 ? "1 call that has" : `${running} calls that have`;
    const { concurrency } = this.policy;
    const capacity = concurrency === Infinity ? undefined : this.capacity;
    return { held: this.calls.size, capacity, waitingFor: running > 0 ? `${calls} not returned` : undefined };
  }

  protected checkLimit(calls: number): void {
    if (calls < RUNNING_LIMIT || this.policy.concurrency !== Infinity) return;
    throw new OverflowError(
      RUNNING_LIMIT,
      `mapAsync is running its limit of ${RUNNING_LIMIT} calls. Lower \`concurrency\` to hold upstream back.`,
    );
  }

  /** Gives a call its place among the results. */
  protected enlist(call: Call): void {
    const calls = this.calls;
    if (calls instanceof Set) calls.add(call);
    else calls.push(call);
  }

  protected start(call: Call, value: Input): void {
    const work = this.policy.work;
    call.controller = this.shared ?? new AbortController();
    try {
      Promise.resolve(work(value, call.controller.signal)).then(call.resolve, call.reject);
    } catch (reason) {
      call.reject(reason);
    }
  }

  settle(call: Call, state: "resolved" | "rejected", result: unknown): void {
    if (call.state !== "pending") return;
    const calls = this.calls;
    call.state = state;
    call.result = result;
    if (state === "rejected") {
      // The failure may have to wait for earlier calls, but no later one should start.
      this.inlet.cancel();
      if (this.policy.failFast) {
        this.pass(call);
        return;
      }
    }
    if (calls instanceof Set) {
      calls.delete(call);
      this.pass(call);
    } else if (calls.at(0) === call) {
      this.pass(calls.shift());
      // These are not the results of the call in whose async context this runs.
      if (isHeadSettled(calls)) this.requester.inContext(() => this.passSettled(calls));
    }
    if (this.ending && calls.size === 0) this.outlet.complete(this.ending);
    else this.outlet.wake();
  }

  private all(): Call[] {
    const calls = this.calls;
    return calls instanceof Set ? [...calls] : Array.from({ length: calls.size }, (_, i) => calls.at(i));
  }

  private passSettled(calls: Queue<Call>): void {
    while (isHeadSettled(calls)) this.pass(calls.shift());
  }

  private pass(call: Call): void {
    const { state, result } = call;
    call.result = undefined;
    this.spare = call;
    if (state === "resolved") this.outlet.send(result as Output);
    else this.fail(result);
  }

  private fail(reason: unknown): void {
    const { outlet } = this;
    const { toFailure } = this.policy;
    outlet.attempt(() => outlet.complete({ kind: "failure", error: toFailure(reason) }));
  }
}
