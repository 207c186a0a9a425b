import {
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
  type Ending,
  type Operator,
  OverflowError,
  operator,
  type Publisher,
  produce,
  Queue,
  refuse,
  Stage,
  type Subscriber,
} from "@sluice/core";
import { RUNNING_LIMIT } from "./running-limit";

/** The options of {@link mapAsync}. */
export interface MapAsyncOptions<Failure = unknown> {
  /** How many calls may be running or have a result waiting. The default is 1. */
  concurrency?: number | undefined;
  /** Whether results keep the order of the values, as they do by default, or come as they are ready. */
  ordered?: boolean | undefined;
  /** Turns a rejection into a typed failure. Without it the failure type is `unknown`. */
  toFailure?: ((reason: unknown) => Failure) | undefined;
}

type Work<Input, Output> = (value: Input, signal: AbortSignal) => Output | PromiseLike<Output>;

class Call {
  state: "running" | "resolved" | "rejected" | "abandoned" = "running";
  result: unknown = undefined;

  constructor(readonly controller: AbortController) {}
}

class MapAsync<Input, Output> extends Stage<Input, unknown, Output> {
  /** The calls whose results are still to be sent: a queue if they keep their order, or else a set. */
  private readonly calls: Queue<Call> | Set<Call>;
  private readonly shared: AbortController | undefined;
  private ending: Ending<unknown> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, unknown>,
    upstream: Publisher<Input, unknown>,
    private readonly work: Work<Input, Output>,
    private readonly concurrency: number,
    ordered: boolean,
    private readonly toFailure: MapAsyncOptions["toFailure"],
  ) {
    super(downstream, upstream);
    this.calls = ordered ? new Queue(Infinity) : new Set();
    // A signal costs more than the rest of a call, so a function that declares no parameter for it shares one.
    this.shared = work.length === 1 ? new AbortController() : undefined;
  }

  value(value: Input): void {
    const { calls, work } = this;
    if (calls.size >= RUNNING_LIMIT && this.concurrency === Infinity) {
      throw new OverflowError(
        RUNNING_LIMIT,
        `mapAsync is running its limit of ${RUNNING_LIMIT} calls. Lower \`concurrency\` to hold upstream back.`,
      );
    }
    const call = new Call(this.shared ?? new AbortController());
    if (calls instanceof Set) calls.add(call);
    else calls.push(call);
    try {
      Promise.resolve(work(value, call.controller.signal)).then(
        (result) => this.settle(call, "resolved", result),
        (reason) => this.settle(call, "rejected", reason),
      );
    } catch (reason) {
      this.settle(call, "rejected", reason);
    }
  }

  override completion(ending: Ending<unknown>): void {
    this.ending = ending;
    if (this.calls.size === 0) this.outlet.complete(ending);
  }

  protected override pull(): void {
    const room = this.concurrency === Infinity ? this.outlet.demand : this.concurrency;
    this.inlet.topUp(room - this.calls.size - this.outlet.queued);
  }

  protected override delivered(): void {
    if (this.outlet.demand !== Infinity) this.pull();
  }

  protected override release(): void {
    super.release();
    const calls = this.calls;
    const all = calls instanceof Set ? [...calls] : Array.from({ length: calls.size }, (_, i) => calls.at(i));
    calls.clear();
    for (const call of all) {
      if (call.state !== "running") continue;
      call.state = "abandoned";
      call.controller.abort();
    }
  }

  private settle(call: Call, state: "resolved" | "rejected", result: unknown): void {
    if (call.state !== "running") return;
    const calls = this.calls;
    call.state = state;
    call.result = result;
    // The failure may have to wait for earlier calls, but no later one should start.
    if (state === "rejected") this.inlet.cancel();
    if (calls instanceof Set) {
      calls.delete(call);
      this.pass(call);
    } else {
      while (calls.size > 0 && calls.at(0).state !== "running") this.pass(calls.shift());
    }
    if (this.ending && calls.size === 0) this.outlet.complete(this.ending);
    else this.outlet.wake();
  }

  private pass({ state, result }: Call): void {
    const { outlet, toFailure } = this;
    if (state === "resolved") outlet.send(result as Output);
    else
      outlet.attempt(() =>
        outlet.complete({ kind: "failure", error: toFailure ? toFailure(result) : result }),
      );
  }
}

/**
 * Calls an asynchronous function on each value and emits the results. As downstream asks, it asks upstream for
 * enough to have `concurrency` calls running or waiting to be taken. Cancelling aborts the signals of the running
 * calls; those of a function that declares exactly one parameter share one. A rejection, or an exception from `work`,
 * is the failure; like upstream's ending, it follows the results that come before it.
 *
 * With a `concurrency` of `Infinity`, more than 100,000 calls at once are an `OverflowError` defect.
 *
 * @example
 * ```ts
 * range(1, 4)
 *   .pipe(mapAsync(async (id) => `user ${id}`, { concurrency: 2, toFailure: String }))
 *   .sink({ value: console.log, failure: console.error });
 * // logs: user 1, user 2, user 3
 * ```
 */
export function mapAsync<Input, Output, Failure>(
  work: (value: Input, signal: AbortSignal) => Output | PromiseLike<Output>,
  options: MapAsyncOptions<Failure> & { toFailure: (reason: unknown) => Failure },
): Operator<Input, Output, Failure, "may be late">;
export function mapAsync<Input, Output>(
  work: (value: Input, signal: AbortSignal) => Output | PromiseLike<Output>,
  options?: MapAsyncOptions,
): Operator<Input, Output, unknown, "may be late">;
export function mapAsync<Input, Output>(
  work: Work<Input, Output>,
  options: MapAsyncOptions = {},
): Operator<Input, Output, unknown, "may be late"> {
  checkFunction("mapAsync", "work", work);
  checkOptions("mapAsync", options);
  const { concurrency = 1, ordered = true, toFailure } = options;
  checkCount("mapAsync", "concurrency", concurrency, 1);
  if (typeof ordered !== "boolean") refuse("mapAsync", "ordered", "true or false", ordered);
  checkOptionalFunction("mapAsync", "toFailure", toFailure);
  return operator("mapAsync", (upstream) =>
    produce((downstream) => new MapAsync(downstream, upstream, work, concurrency, ordered, toFailure)),
  );
}
