import {
  checkDuration,
  type Ending,
  finished,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  refuse,
  type Scheduler,
  type Subscriber,
} from "@sluice/core";
import { schedulerOf, type TimeOptions } from "./options";
import { Sampler } from "./sampler";

/** The options of {@link throttle}. */
export interface ThrottleOptions extends TimeOptions {
  /** Whether the newest value of an interval is emitted at its end (the default), or the oldest. */
  latest?: boolean | undefined;
}

class Throttle<Value, Failure> extends Sampler<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    scheduler: Scheduler,
    ms: number,
    private readonly latest: boolean,
  ) {
    super(downstream, upstream, scheduler, ms);
  }

  value(value: Value): void {
    if (this.latest || !this.holding) this.hold(value);
    if (!this.alarm.armed) this.ring();
  }

  override completion(ending: Ending<Failure>): void {
    if (ending.kind === "failure" || !this.holding) this.outlet.complete(ending);
  }

  protected ring(): void {
    if (!this.holding) return;
    const last = this.inlet.closed;
    if (!last) this.alarm.set(this.ms);
    this.flush();
    if (last) this.outlet.complete(finished);
  }
}

/**
 * Emits a value at once, and then at most one every `ms`: the newest that came in the interval, or the oldest
 * with `latest: false`. The finish waits for the turn of the pending value and follows it; a failure discards
 * it. Asks upstream for everything: a value that is due waits for demand, until the next one that is due
 * replaces it.
 *
 * @example
 * ```ts
 * for await (const n of range(1, 6).pipe(throttle(20))) console.log(n);
 * // logs: 1, 5
 * ```
 */
export function throttle(ms: number, options: ThrottleOptions = {}): GenericOperator {
  checkDuration("throttle", "ms", ms);
  const scheduler = schedulerOf("throttle", options);
  const { latest = true } = options;
  if (typeof latest !== "boolean") refuse("throttle", "latest", "true or false", latest);
  return operator("throttle", (upstream) =>
    produce((downstream) => new Throttle(downstream, upstream, scheduler, ms, latest)),
  );
}
