import {
  callSite,
  checkDuration,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  type Scheduler,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { schedulerOf, type TimeOptions } from "./options";
import { TimedStage } from "./timed-stage";

/**
 * The failure of a stream that kept {@link timeout} waiting too long. Its stack is that of the call to `timeout`.
 *
 * @example
 * ```ts
 * never()
 *   .pipe(timeout(10))
 *   .sink({ failure: (error) => console.log(error.name, error.ms) });
 * // logs: TimeoutError 10
 * ```
 */
export class TimeoutError extends Error {
  override readonly name = "TimeoutError";

  constructor(
    /** How long it waited, in milliseconds. */
    readonly ms: number,
  ) {
    super(`Timed out after waiting ${ms} ms for a value.`);
  }
}

class Timeout<Value, Failure, Expiry> extends TimedStage<Value, Failure, Value, Failure | Expiry> {
  /** Whether the clock runs. The alarm stays set while it does not, which saves a timer per value. */
  private waiting = false;

  constructor(
    downstream: Subscriber<Value, Failure | Expiry>,
    upstream: Publisher<Value, Failure>,
    scheduler: Scheduler,
    private readonly ms: number,
    private readonly makeError: () => Expiry,
  ) {
    super(downstream, upstream, scheduler);
  }

  value(value: Value): void {
    this.waiting = false;
    this.outlet.send(value);
    if (this.outlet.ready) this.wait();
  }

  protected override pull(): void {
    this.wait();
    super.pull();
  }

  protected ring(): void {
    const makeError = this.makeError;
    if (this.waiting) this.outlet.complete({ kind: "failure", error: makeError() });
  }

  protected override reportStatus(): StageStatus {
    return this.waiting && this.alarm.running ? { waitingFor: `a value within ${this.ms} ms` } : {};
  }

  private wait(): void {
    if (this.waiting) return;
    this.waiting = true;
    this.alarm.restart(this.ms);
  }
}

/**
 * Cancels upstream and fails if it takes more than `ms` to come up with the next value or its ending. The failure
 * is a {@link TimeoutError}, or `error`; if that is a function, its result.
 *
 * The clock runs only while downstream has unmet demand and is not handling a value, and starts afresh for each
 * value, so a slow subscriber never causes a timeout. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * never()
 *   .pipe(timeout(10, { error: () => "too slow" }))
 *   .sink({ failure: (reason) => console.log(reason) });
 * // logs: too slow
 * ```
 */
export function timeout<Expiry extends NonNullable<unknown>>(
  ms: number,
  options: TimeOptions & { error: Expiry | (() => Expiry) },
): GenericOperator<Expiry>;
export function timeout(
  ms: number,
  options?: TimeOptions & { error?: undefined },
): GenericOperator<TimeoutError>;
export function timeout(
  ms: number,
  options: TimeOptions & { error?: unknown } = {},
): GenericOperator<unknown> {
  checkDuration("timeout", "ms", ms);
  const scheduler = schedulerOf("timeout", options);
  const { error } = options;
  let makeError = typeof error === "function" ? (error as () => unknown) : () => error;
  if (error === undefined || error === null) {
    const blame = callSite(timeout);
    makeError = () => blame(new TimeoutError(ms));
  }
  return operator("timeout", (upstream) =>
    produce((downstream) => new Timeout(downstream, upstream, scheduler, ms, makeError)),
  );
}
