import { checkDuration, type Ending, type GenericOperator, operator, produce } from "@sluice/core";
import { schedulerOf, type TimeOptions } from "./options";
import { Sampler } from "./sampler";

class Debounce<Value, Failure> extends Sampler<Value, Failure> {
  value(value: Value): void {
    this.hold(value);
    this.alarm.restart(this.ms);
  }

  override completion(ending: Ending<Failure>): void {
    if (ending.kind === "finished") this.flush();
    this.outlet.complete(ending);
  }

  protected ring(): void {
    this.flush();
  }
}

/**
 * Emits a value once `ms` have passed without another, and drops the rest. The finish flushes the pending value
 * at once; a failure discards it. Asks upstream for everything: a value that is due waits for demand, until the
 * next one that is due replaces it.
 *
 * @example
 * ```ts
 * const typed = new PassthroughSubject<string>();
 * typed.pipe(debounce(20)).sink(console.log);
 * for (const text of ["s", "se", "sea"]) typed.send(text);
 * // logs: sea
 * ```
 */
export function debounce(ms: number, options: TimeOptions = {}): GenericOperator<never, "may be late"> {
  checkDuration("debounce", "ms", ms);
  const scheduler = schedulerOf("debounce", options);
  return operator("debounce", (upstream) =>
    produce((downstream) => new Debounce(downstream, upstream, scheduler, ms)),
  );
}
