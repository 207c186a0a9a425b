import {
  checkCount,
  checkDuration,
  checkOptionalFunction,
  type Ending,
  operator,
  type Publisher,
  produce,
  type Scheduler,
  type Shape,
  type StageStatus,
  type Subscriber,
  Switcher,
} from "@sluice/core";
import { checkFlag } from "../flow/check-flag";
import { Alarm } from "../time/alarm";
import { schedulerOf, type TimeOptions } from "../time/options";

/** The options of {@link retry}. `attempt` is the number of the attempt that failed, from 1. */
export interface RetryOptions<Failure = unknown> extends TimeOptions {
  /** Whether to try again after this failure. By default, after any. */
  when?: ((error: Failure, attempt: number) => boolean) | undefined;
  /** How many milliseconds to wait first; see `backoff`. Without it, the next attempt starts at once. */
  delay?: number | ((attempt: number, error: Failure) => number) | undefined;
  /** Whether a value sets `attempt` back, and with it the count and the backoff: for a feed that reconnects. */
  resetOnValue?: boolean | undefined;
}

interface Policy<Failure> extends RetryOptions<Failure> {
  count: number;
  scheduler: Scheduler;
}

/** The second half of the parameter tells `when` and `delay` the failure type; the first keeps it exact. */
type Retrying<Seen, Added extends Shape> = <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & Publisher<unknown, Seen>,
) => Publisher<T, F, S | Added>;

class Retry<Value, Failure> extends Switcher<Value, Failure> {
  private failures = 0;
  private readonly alarm: Alarm | undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly upstream: Publisher<Value, Failure>,
    private readonly policy: Policy<Failure>,
  ) {
    super(downstream);
    // Made now, since it keeps the async context: a failure may come in that of a subject's sender.
    this.alarm =
      policy.delay === undefined ? undefined : new Alarm(policy.scheduler, this.outlet, () => this.begin());
  }

  protected override begin(): void {
    this.switchTo(this.upstream);
  }

  override value(value: Value): void {
    if (this.policy.resetOnValue) this.failures = 0;
    this.outlet.send(value);
  }

  completion(ending: Ending<Failure>): void {
    const { count, when, delay } = this.policy;
    const attempt = ++this.failures;
    if (ending.kind === "finished" || attempt > count || (when && !when(ending.error, attempt))) {
      this.outlet.complete(ending);
    } else if (delay === undefined) {
      this.begin();
    } else {
      const ms = typeof delay === "function" ? delay(attempt, ending.error) : delay;
      checkDuration("retry", "the result of delay", ms);
      this.alarm?.set(ms);
    }
  }

  protected override release(): void {
    super.release();
    this.alarm?.clear();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.alarm?.running ? `the delay before attempt ${this.failures + 1}` : undefined };
  }
}

/**
 * Subscribes again after a failure, up to `count` times, so there are at most `count + 1` attempts; `count` may
 * be `Infinity`. With `resetOnValue`, only failures with no value between them count. The last failure passes, as does
 * a defect. Values of failed attempts stay delivered. Asks each attempt for the demand that is still unmet.
 *
 * @example
 * ```ts
 * let attempts = 0;
 * const request = deferred(() => (++attempts < 3 ? fail(503) : just("ok")));
 * request
 *   .pipe(retry(3, { when: (status) => status >= 500, delay: backoff({ initial: 5 }) }))
 *   .sink({ value: (body) => console.log(body, attempts), failure: console.error });
 * // logs: ok 3
 * ```
 */
export function retry<Seen>(
  count: number,
  options?: RetryOptions<Seen> & { delay?: undefined },
): Retrying<Seen, never>;
export function retry<Seen>(count: number, options?: RetryOptions<Seen>): Retrying<Seen, "may be late">;
export function retry(count: number, options: RetryOptions = {}): unknown {
  checkCount("retry", "count", count);
  const scheduler = schedulerOf("retry", options);
  const { when, delay, resetOnValue } = options;
  checkFlag("retry", "resetOnValue", resetOnValue);
  // RxJS's name for it.
  if ("resetOnSuccess" in options && resetOnValue === undefined)
    throw new TypeError("retry: resetOnSuccess is called resetOnValue here");
  checkOptionalFunction("retry", "when", when);
  if (delay !== undefined && typeof delay !== "function") checkDuration("retry", "delay", delay);
  const policy = { count, when, delay, resetOnValue, scheduler };
  return operator("retry", <T, F>(upstream: Publisher<T, F>) =>
    produce<T, F, never>((downstream) => new Retry<T, F>(downstream, upstream, policy)),
  );
}
