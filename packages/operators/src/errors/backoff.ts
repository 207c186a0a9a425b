import { checkDuration, checkFunction, checkOptions, refuse } from "@sluice/core";

/** The options of {@link backoff}. */
export interface BackoffOptions {
  /** The first wait, in milliseconds. The default is 100. */
  initial?: number | undefined;
  /** What each wait is multiplied by for the next, from 1 up. The default is 2. */
  factor?: number | undefined;
  /** The longest wait, in milliseconds. By default there is no limit. */
  max?: number | undefined;
  /** The largest part of each wait that is taken off at random, from 0 (the default) to 1. `true` is 1. */
  jitter?: number | boolean | undefined;
  /** The source of the jitter. The default is `Math.random`. */
  random?: (() => number) | undefined;
}

function checkRange(argument: string, value: unknown, min: number, max: number, allowed: string): void {
  if (typeof value !== "number") refuse("backoff", argument, allowed, value);
  if (!(value >= min && value <= max)) refuse("backoff", argument, allowed, value, RangeError);
}

/**
 * Makes a `delay` for `retry` that grows exponentially. It keeps no state, so pipelines can share one.
 *
 * @example
 * ```ts
 * const wait = backoff({ initial: 200, max: 1000 });
 * for (const attempt of [1, 2, 3, 4]) console.log(wait(attempt));
 * // logs: 200, 400, 800, 1000
 * ```
 */
export function backoff(options: BackoffOptions = {}): (attempt: number) => number {
  checkOptions("backoff", options);
  const { initial = 100, factor = 2, max = Infinity, jitter = 0, random = Math.random } = options;
  const spread = typeof jitter === "boolean" ? Number(jitter) : jitter;
  checkDuration("backoff", "initial", initial);
  checkDuration("backoff", "max", max);
  checkRange("factor", factor, 1, Number.MAX_VALUE, "a finite number from 1 up");
  checkRange("jitter", spread, 0, 1, "a number from 0 to 1, or a boolean");
  checkFunction("backoff", "random", random);
  return (attempt) => {
    // The power reaches Infinity after enough attempts, and 0 times that is NaN.
    const wait = initial && Math.min(initial * factor ** (attempt - 1), max);
    return spread ? wait * (1 - spread * random()) : wait;
  };
}
