import { finished, named, type Publisher, produce } from "@sluice/core";
import { checkTiming, TimedSource, type TimerOptions } from "./timed-source";

class Timer extends TimedSource {
  protected ticked(): void {
    this.outlet.complete(finished);
  }
}

/**
 * A `Single` that emits 0 and finishes, `ms` after each subscription. The value waits for demand.
 * `timer(Infinity)` never fires.
 *
 * @example
 * ```ts
 * timer(10).sink(() => console.log("time is up"));
 * // logs: time is up
 * ```
 */
export function timer(ms: number, options?: TimerOptions): Publisher<number, never, "may be late"> {
  const scheduler = checkTiming("timer", ms, options);
  return named(
    "timer",
    produce((downstream) => new Timer(downstream, ms, scheduler)),
  );
}
