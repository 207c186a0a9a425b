import { named, type Publisher, produce } from "@sluice/core";
import { checkTiming, TimedSource, type TimerOptions } from "./timed-source";

class Interval extends TimedSource {
  private start = 0;
  /** How many periods after the start the scheduled tick is due. */
  private period = 1;

  protected override begin(): void {
    this.start = this.scheduler.now();
    super.begin();
  }

  protected ticked(): void {
    const elapsed = this.scheduler.now() - this.start;
    this.period = Math.max(this.period + 1, Math.floor(elapsed / this.ms) + 1);
    // A period of 0 ms cannot be counted.
    this.tickIn(Number.isFinite(this.period) ? Math.max(this.period * this.ms - elapsed, 0) : 0);
  }
}

/**
 * Emits 0, 1, 2, … every `ms`, counted from each subscription so that it does not drift. A subscriber without
 * demand is kept only the newest tick. After a stall it ticks once and returns to its beat, with no burst.
 *
 * @example
 * ```ts
 * for await (const tick of interval(10)) {
 *   console.log(tick);
 *   if (tick === 2) break;
 * }
 * // logs: 0, 1, 2
 * ```
 */
export function interval(
  ms: number,
  options?: TimerOptions,
): Publisher<number, never, "may be late" | "may emit many"> {
  const scheduler = checkTiming("interval", ms, options);
  return named(
    "interval",
    produce((downstream) => new Interval(downstream, ms, scheduler)),
  );
}
