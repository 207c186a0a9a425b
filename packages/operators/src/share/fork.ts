import {
  checkCount,
  checkFunction,
  checkOptions,
  checkPublisher,
  countUses,
  downstreamOf,
  type FailureOf,
  named,
  type OutputOf,
  OverflowError,
  operator,
  type Producer,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  Queue,
  type RunningStage,
  relationTo,
  type Shape,
  type ShapeOf,
  Stage,
  type Subscriber,
  viewStage,
} from "@sluice/core";
import { DEFAULT_LEAD, Fanout } from "./fanout";
import type { ShareOptions } from "./share";

/** The operators that subscribe to something for a value of their upstream. */
const FLATTENS = /^(flatMap|concatMap|switchMap|switchToLatest|exhaustMap|expand|groupBy)$/;

/** Starts when the branches have had the chance to subscribe, and keeps every value for those that have yet to. */
class Forked<Value, Failure> extends Fanout<Value, Failure> {
  /** How many of the branches that the function built have not subscribed. */
  expected = 0;
  /** All the values so far, while a branch is expected and they fit. */
  private kept: Queue<Value> | undefined = new Queue(Infinity);
  /** The outlet of the whole fork, while that runs. */
  private result: RunningStage | undefined = undefined;

  /** The stages that branches have fed, and whether each makes inners of their values. It may outlive the branch. */
  private readonly reached = new WeakMap<RunningStage, boolean>();

  start(result: RunningStage): void {
    this.result = result;
    if (this.members.size > 0) this.connect();
  }

  stop(): void {
    this.result = this.kept = undefined;
    this.disconnect();
  }

  admit(downstream: Subscriber<Value, Failure>): Producer<Value, Failure> {
    if (this.sent > 0 && relationTo(this.branches(), downstream) === "inner") return this.join(downstream);
    const { kept } = this;
    if (!kept && this.isLateInner(downstream)) return this.join(downstream);
    if (!kept) throw this.expected > 0 ? tooLate() : unexpected();
    this.expected--;
    return this.join(downstream, kept);
  }

  override branchBegan(...branch: Parameters<Fanout<Value, Failure>["branchBegan"]>): void {
    if (this.kept) this.noteReach(branch[0].outlet);
    super.branchBegan(...branch);
    if (this.result && !this.completion) this.connect();
  }

  /** With none, it waits for whatever in the fork may start another, and that can close a circle. */
  protected override branches(): Iterable<RunningStage> {
    return this.members.size === 0 && this.result ? [this.result] : super.branches();
  }

  protected override deserted(): void {
    super.deserted();
    this.changed();
  }

  /** Not called until a value has been sent, which may end the last branch and then start an inner. */
  protected override idleDemand(): number {
    // No branch can be admitted any more, and staying connected would hold back a shared stream above.
    if (!this.kept) this.disconnect();
    return 0;
  }

  protected override remember(value: Value): void {
    if (this.expected > 0 && this.sent < QUEUE_LIMIT) this.kept?.push(value);
    else this.kept = undefined;
  }

  private noteReach(branch: RunningStage): void {
    for (const stage of downstreamOf(branch)) {
      if (this.reached.get(stage)) continue;
      const flattens = FLATTENS.test(viewStage(stage)?.name ?? "");
      this.reached.set(stage, flattens && relationTo([branch], stage) === "inner");
    }
  }

  /** Whether it was made of a value from a branch that has ended since, as after `first` or `debounce`. */
  private isLateInner(subscriber: RunningStage): boolean {
    if (this.expected > 0 || !this.result || !(this.inlet || this.completion)) return false;
    const join = downstreamOf(subscriber).find((stage) => this.reached.has(stage));
    return join !== undefined && this.reached.get(join) === true;
  }
}

const tooLate = () =>
  new OverflowError(
    QUEUE_LIMIT,
    `fork keeps ${QUEUE_LIMIT} values for a branch that has not subscribed, and this one came later. Join the branches with merge or zip.`,
  );

const unexpected = () =>
  new Error(
    "fork: a branch subscribed after it had missed values. Build it in the function itself, and put retry or repeat after fork.",
  );

class Fork<Output> extends Stage<Output, unknown> {
  constructor(
    downstream: Subscriber<Output, unknown>,
    joined: Publisher<Output, unknown>,
    private readonly forked: Forked<unknown, unknown>,
  ) {
    super(downstream, joined);
  }

  value(value: Output): void {
    this.outlet.send(value);
  }

  protected override begin(): void {
    super.begin();
    if (!this.outlet.ended) this.forked.start(this.outlet);
  }

  protected override release(): void {
    this.forked.stop();
    super.release();
  }
}

type Build = (shared: Publisher<unknown, unknown>) => Publisher<unknown, unknown>;

function startFork(
  downstream: Subscriber<unknown, unknown>,
  upstream: Publisher<unknown, unknown>,
  build: Build,
  lead: number,
): Fork<unknown> {
  const shared = named(
    "shared",
    produce<unknown, unknown>((branch) => forked.admit(branch)),
  );
  const forked: Forked<unknown, unknown> = new Forked({ upstream, origin: shared, lead, replay: 0 });
  // A branch that is only held in a callback or an array is no input of the result, but it has been piped.
  let piped = 0;
  const { pipe } = shared;
  shared.pipe = function (this: unknown, ...steps: []) {
    piped++;
    return pipe.apply(this, steps as never);
  } as typeof pipe;
  const joined = build(shared);
  checkPublisher("fork", "the result of build", joined);
  forked.expected = Math.max(forked.expected + Math.max(piped, countUses(joined, shared)), 0);
  return new Fork(downstream, joined, forked);
}

/**
 * Runs upstream once for all the branches that `build` makes of `shared`, and emits what it returns. Upstream starts
 * when they have subscribed, so none misses a value. For one that starts later, as in a `concat`, up to 1,048,576
 * values are kept. A subscription that a value of a branch leads to, as in `switchMap`, gets the values from then on.
 *
 * Asks upstream for what the fastest branch asks, until that one is `lead` values ahead of the slowest, as `share` does.
 *
 * @example
 * ```ts
 * range(1, 5)
 *   .pipe(fork((numbers) => zip(numbers.pipe(count()), numbers.pipe(reduce(0, (sum, n) => sum + n)))))
 *   .sink(([count, sum]) => console.log(sum / count));
 * // logs: 2.5
 * ```
 */
export function fork<T, F, S extends Shape, P extends Publisher<unknown, unknown>>(
  build: (shared: Publisher<T, F, S | "may be empty" | "may be late">) => P,
  options: Pick<ShareOptions, "lead"> = {},
): (upstream: Publisher<T, F, S>) => Publisher<OutputOf<P>, FailureOf<P>, ShapeOf<P>> {
  checkFunction("fork", "build", build);
  checkOptions("fork", options);
  const { lead = DEFAULT_LEAD } = options;
  checkCount("fork", "lead", lead, 1);
  return operator("fork", (upstream) =>
    produce((downstream) => startFork(downstream, upstream, build as Build, lead)),
  );
}
