import {
  checkCount,
  checkDuration,
  type Ending,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  type Scheduler,
  type Shape,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { checkNames } from "../flow/check-names";
import { type BatchOptions, flushesOnFailure } from "../reduce/batch-options";
import { schedulerOf, type TimeOptions } from "./options";
import { TimedStage, WINDOW } from "./timed-stage";

/** The options of {@link collectByTime}. */
export interface CollectByTimeOptions extends TimeOptions, BatchOptions {
  /** A batch of this many values is emitted without waiting. The default, also for `Infinity`, is 1,048,576. */
  count?: number | undefined;
}

class CollectByTime<Value, Failure> extends TimedStage<Value, Failure, Value[]> {
  private batch: Value[] = [];
  private readonly start = this.scheduler.now();

  constructor(
    downstream: Subscriber<Value[], Failure>,
    upstream: Publisher<Value, Failure>,
    scheduler: Scheduler,
    private readonly ms: number,
    private readonly count: number,
    private readonly flushOnFailure: boolean,
  ) {
    super(downstream, upstream, scheduler);
  }

  value(value: Value): void {
    if (this.batch.push(value) === this.count) this.ring();
    else if (!this.alarm.armed)
      this.alarm.set(this.ms && this.ms - ((this.scheduler.now() - this.start) % this.ms));
  }

  override completion(ending: Ending<Failure>): void {
    if (ending.kind === "finished" || this.flushOnFailure) this.ring();
    this.outlet.complete(ending);
  }

  protected override pull(): void {
    const wanted = this.outlet.demand * this.count - this.batch.length;
    // Time may close a batch early, and what was asked for then arrives without demand.
    this.inlet.topUp(this.outlet.flowing ? Infinity : Math.min(wanted, WINDOW));
  }

  protected ring(): void {
    const batch = this.batch;
    if (batch.length === 0) return;
    this.batch = [];
    this.outlet.send(batch);
  }

  protected override release(): void {
    this.batch = [];
    super.release();
  }

  protected override reportStatus(): StageStatus {
    const held = this.batch.length;
    const waits = held > 0 && this.alarm.running;
    return { held, waitingFor: waits ? "the end of its interval" : undefined };
  }
}

/**
 * Emits the values of each interval of `ms`, counted from the subscription, as an array; sooner when there are
 * `count` of them, and at the finish. It never emits an empty array, and a failure discards the open batch unless
 * `flushOnFailure` is set.
 *
 * Asks upstream for at most 256 values at a time, and only while downstream has unmet demand; for everything if
 * that demand is unlimited. A slow subscriber loses no values, though they may be grouped differently.
 *
 * @example
 * ```ts
 * range(1, 6)
 *   .pipe(collectByTime(1000, { count: 3 }))
 *   .sink((batch) => console.log(batch.join("+")));
 * // logs: 1+2+3, 4+5
 * ```
 */
export function collectByTime(
  ms: number,
  options: CollectByTimeOptions = {},
): <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => Publisher<T[], F, S | "may be late"> {
  checkDuration("collectByTime", "ms", ms);
  const scheduler = schedulerOf("collectByTime", options);
  checkNames("collectByTime", options, { count: ["size", "maxBufferSize"] });
  const flush = flushesOnFailure("collectByTime", options);
  const { count = Infinity } = options;
  checkCount("collectByTime", "count", count, 1);
  const limit = count === Infinity ? QUEUE_LIMIT : count;
  return operator("collectByTime", (upstream) =>
    produce((downstream) => new CollectByTime(downstream, upstream, scheduler, ms, limit, flush)),
  );
}
