import {
  checkPublisher,
  type Ending,
  type FailureOf,
  OverflowError,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  type Shape,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { type FailingLate, WINDOW } from "../combine/inputs";
import { Signalled } from "../combine/signalled";
import { type BatchOptions, flushesOnFailure } from "./batch-options";

class CollectUntil<Value> extends Signalled<Value, Value[]> {
  private batch: Value[] = [];

  constructor(
    downstream: Subscriber<Value[], unknown>,
    upstream: Publisher<Value, unknown>,
    trigger: Publisher<unknown, unknown>,
    private readonly flushOnFailure: boolean,
  ) {
    super(downstream, upstream, trigger);
  }

  value(value: Value): void {
    if (this.batch.push(value) <= QUEUE_LIMIT) return;
    throw new OverflowError(
      QUEUE_LIMIT,
      `collectUntil has its limit of ${QUEUE_LIMIT} values in one batch. Signal sooner, or use \`collectByTime\` with a \`count\`.`,
    );
  }

  override completion(ending: Ending<unknown>): void {
    // After the trigger's failure, the last batch must not let upstream start another.
    this.inlet.cancel();
    if (ending.kind === "finished" || this.flushOnFailure) this.signal();
    this.outlet.complete(ending);
  }

  protected signal(): void {
    const batch = this.batch;
    if (batch.length === 0) return;
    this.batch = [];
    this.outlet.send(batch);
  }

  protected override pull(): void {
    this.inlet.topUp(this.outlet.flowing ? Infinity : WINDOW);
  }

  protected override release(): void {
    this.batch = [];
    super.release();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.batch.length };
  }
}

/**
 * Emits the values so far as an array each time `trigger` emits, and at the finish. It never emits an empty array. A
 * failure of either discards the open batch, unless `flushOnFailure` is set. More than 1,048,576 values in a batch are
 * an `OverflowError` defect.
 *
 * Asks the trigger, which is subscribed first, for everything. Asks upstream for 256 values at a time while downstream
 * has unmet demand, or for everything if that is unlimited. A slow subscriber loses no values, though they may be
 * grouped differently.
 *
 * @example
 * ```ts
 * const edits = new PassthroughSubject<string>();
 * const save = new PassthroughSubject<void>();
 * edits.pipe(collectUntil(save)).sink((batch) => console.log(batch.join("+")));
 * edits.send("a");
 * edits.send("b");
 * save.send();
 * // logs: a+b
 * ```
 */
export function collectUntil<P extends Publisher<unknown, unknown>>(
  trigger: P,
  options?: BatchOptions,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T[], F | FailureOf<P>, S | "may be late" | FailingLate<[P]>>;
export function collectUntil(
  trigger: Publisher<unknown, unknown>,
  options?: BatchOptions,
): <T>(upstream: Publisher<T, unknown>) => Publisher<T[], unknown> {
  checkPublisher("collectUntil", "trigger", trigger);
  const flush = flushesOnFailure("collectUntil", options);
  return operator(
    "collectUntil",
    (upstream) => produce((downstream) => new CollectUntil(downstream, upstream, trigger, flush)),
    [trigger],
  );
}
