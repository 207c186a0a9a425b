import {
  type Cancellable,
  type Completion,
  captureContext,
  DeadlockError,
  defect,
  discardCompletion,
  downstreamOf,
  type InContext,
  Inlet,
  Junction,
  named,
  Producer,
  type Publisher,
  produce,
  type Result,
  refuse,
  type StageStatus,
  type StageView,
  type Subscriber,
  watchForDeadlock,
} from "@sluice/core";
import { cancelThen } from "../outliving";
import type { Single } from "../types";
import { type Operation, OperationCancelledError } from "./operation";
import { rankAbove } from "./rank";
import { fillOthers, type Slots } from "./slots";

const inAnyContext: InContext = (task) => task();

/** An operation, with what its queue and its neighbours need to know of it. */
export class Job<Output = unknown, Failure = unknown> extends Junction implements Operation<Output, Failure> {
  state: Operation["state"] = "waiting";
  result: Result<Output, Failure> | undefined = undefined;
  slots: Slots | undefined = undefined;
  ticket = 0;
  position = -1;
  rank = 0;
  /** Only those that have not ended. */
  dependencies: Set<Job> | undefined = undefined;
  dependents: Set<Job> | undefined = undefined;
  /** Told once, when it ends. */
  readonly watchers = new Set<{ readonly outlet: object; report(): void }>();
  /** Set if it finished. */
  completion: Completion<Failure> | undefined = undefined;
  /** The async context of its work: that of whoever queued it. */
  inContext = inAnyContext;
  /** Whether an operation waits for it, or may come to through a shared stream. */
  awaited = false;
  private inlet: Cancellable | undefined = undefined;
  private stopWatching: (() => void) | undefined = undefined;

  /** @param work - Gives its value, if it has one, together with the finish. */
  constructor(
    private work: Publisher<Output, Failure> | undefined,
    readonly priority: number,
  ) {
    super("operation");
  }

  get ended(): boolean {
    return this.state === "finished" || this.state === "cancelled";
  }

  start(): void {
    const value = (value: Output) => {
      this.result = { kind: "success", value };
    };
    this.state = "running";
    const inlet = new Inlet<Output, Failure>(this, { value, completion: (ending) => this.complete(ending) });
    this.inlet = inlet;
    inlet.topUp(Infinity);
    this.inContext(() => inlet.connect(this.work as Publisher<Output, Failure>));
  }

  complete(completion: Completion<Failure>): void {
    if (this.ended) discardCompletion(completion);
    else this.end("finished", completion);
  }

  /** Its work may wait for an operation that needs the slot which this one holds. */
  watchForDeadlock(): void {
    if (!this.ended) this.stopWatching ??= watchForDeadlock(this, breakDeadlock);
  }

  cancel(): void {
    if (!this.ended) this.end("cancelled");
  }

  addDependency(operation: Operation): void {
    const dependency = asJob("addDependency", "dependency", operation);
    if (this.state === "cancelled") return;
    if (this.state !== "waiting") {
      throw new Error(
        "addDependency: the operation has already started. Add dependencies before queueing it.",
      );
    }
    if (dependency.ended || this.dependencies?.has(dependency)) return;
    if (!rankAbove(this, dependency)) {
      throw new RangeError("addDependency: this would make a cycle, in which an operation waits for itself");
    }
    this.dependencies = (this.dependencies ?? new Set()).add(dependency);
    dependency.dependents = (dependency.dependents ?? new Set()).add(this);
    this.slots?.line.delete(this);
    this.changed();
  }

  asPublisher(): Single<Output, Failure> {
    return named(
      "operation",
      produce((downstream) => new Watcher(downstream, this)),
    );
  }

  protected *branches(): Iterable<object> {
    for (const watcher of this.watchers) yield watcher.outlet;
  }

  protected override reportStatus(): StageStatus {
    const { state, slots, dependencies } = this;
    if (state !== "waiting") return {};
    if (!slots) return { waitingFor: "a queue to be added to" };
    if (dependencies?.size) return { waitingFor: "its dependencies", blockedBy: dependencies };
    if (slots.running.size < slots.concurrency) return { waitingFor: "a paused OperationQueue" };
    return { waitingFor: "a free slot in an OperationQueue", blockedBy: slots.running };
  }

  private end(state: "finished" | "cancelled", completion?: Completion<Failure>): void {
    const { slots, inlet, watchers } = this;
    this.stopWatching?.();
    this.state = state;
    this.completion = completion;
    if (completion?.kind === "failure") this.result = completion;
    this.slots = this.inlet = this.work = undefined;
    slots?.jobs.delete(this);
    slots?.line.delete(this);
    for (const dependency of this.dependencies ?? []) dependency.dependents?.delete(this);
    this.dependencies = undefined;

    // The slot stays taken through the clean-up and the subscribers' handlers, which may cancel what is next.
    const leave = cancelThen(
      () => this.inContext(() => inlet?.cancel()),
      () => this.vacate(slots),
    );
    this.inContext = inAnyContext;
    if (completion && watchers.size === 0) discardCompletion(completion);
    for (const watcher of watchers) watcher.report();
    leave();
  }

  private vacate(slots: Slots | undefined): void {
    const others = this.unblockDependents(slots);
    slots?.running.delete(this);
    slots?.fill();
    fillOthers(others);
  }

  /** Puts in line each dependent that waited only for this one, and returns their queues other than `own`. */
  private unblockDependents(own: Slots | undefined): Slots[] {
    const others: Slots[] = [];
    for (const dependent of this.dependents ?? []) {
      const { dependencies, slots } = dependent;
      dependencies?.delete(this);
      if (slots === undefined || dependencies?.size) continue;
      slots.line.add(dependent);
      if (slots !== own) others.push(slots);
    }
    this.dependents = undefined;
    return others;
  }
}

/** Ends one operation of the circle: if possible one that has not started, so that its subscriber can still react. */
function breakDeadlock(circle: StageView[]): void {
  const jobs = circle.map(({ stage }) => stage).filter((stage) => stage instanceof Job);
  const waiting = jobs.find(({ state }) => state === "waiting");
  const wayOut =
    waiting && !waiting.dependencies?.size
      ? "Every slot of an OperationQueue is held by an operation that waits for another. Give the inner operations a queue of their own, or take the outer ones out of the queue."
      : "An operation waits for its own end. Take the wait out of the operation.";
  (waiting ?? jobs[0])?.complete(defect(new DeadlockError(circle, wayOut)));
}

/** Throws a `TypeError` unless `value` is an operation, from this copy of the package or another. */
export function asJob(caller: string, argument: string, value: Operation): Job {
  if (typeof (value as Job | undefined)?.watchers !== "object") {
    refuse(caller, argument, "an operation from makeOperation()", value);
  }
  return value as Job;
}

/** Gives a subscriber the outcome of a job. */
export class Watcher<Output, Failure> extends Producer<Output, Failure> {
  protected readonly inContext = captureContext();

  constructor(
    downstream: Subscriber<Output, Failure>,
    protected readonly job: Job<Output, Failure>,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    if (this.job.ended) {
      this.report();
      return;
    }
    this.job.watchers.add(this);
    const junctions = downstreamOf(this.outlet).filter((stage) => stage instanceof Junction);
    if (junctions.length === 0) return;
    junctions.find((stage) => stage instanceof Job)?.watchForDeadlock();
    this.job.awaited = true;
    this.job.slots?.watchHolders();
  }

  report(): void {
    const { result, completion } = this.job;
    this.inContext(() => {
      if (result?.kind === "success") this.outlet.send(result.value);
      this.outlet.complete(completion ?? defect(new OperationCancelledError()));
    });
  }

  protected override release(): void {
    this.job.watchers.delete(this);
  }

  protected override reportStatus(): StageStatus {
    return { fedBy: this.job };
  }
}
