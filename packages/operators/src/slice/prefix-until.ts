import {
  checkPublisher,
  finished,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  type RunningStage,
  viewStage,
} from "@sluice/core";
import { Triggered } from "./triggered";

class PrefixUntil<Value, Failure> extends Triggered<Value, Failure, unknown> {
  value(value: Value): void {
    this.outlet.send(value);
  }

  protected fired(): void {
    this.outlet.complete(finished);
  }

  protected missed(): void {}

  /** It is upstream that moves the stream, however slowly, unless that has come to a `never`. */
  protected override needsTrigger(dependsOn: (stage: RunningStage) => void): boolean {
    const [, upstream] = viewStage(this.outlet)?.inputs ?? [];
    const stages = new Set([upstream?.stage]);
    for (const stage of stages) {
      const view = viewStage(stage);
      if (!view) return false;
      dependsOn(view.stage);
      if (view.waitingFor) return false;
      const inputs = [...view.inputs];
      if (inputs.length === 0 && view.name !== "never") return false;
      for (const input of inputs) stages.add(input.stage);
    }
    return true;
  }
}

/**
 * Emits values until `trigger` emits, then cancels both and finishes. As with any cancellation, values that
 * upstream still holds for lack of demand stay behind. A trigger that finishes or fails without a value never
 * fires, and the stream goes on. Asks upstream for what downstream asks, and the trigger, which is subscribed
 * first, for one.
 *
 * @example
 * ```ts
 * const numbers = new PassthroughSubject<number>();
 * const stop = new PassthroughSubject<void>();
 * numbers.pipe(prefixUntil(stop)).sink(console.log);
 * numbers.send(1);
 * stop.send();
 * numbers.send(2);
 * // logs: 1
 * ```
 */
export function prefixUntil(
  trigger: Publisher<unknown, unknown>,
): GenericOperator<never, "may be empty" | "may be late"> {
  checkPublisher("prefixUntil", "trigger", trigger);
  return operator(
    "prefixUntil",
    (upstream) => produce((downstream) => new PrefixUntil(downstream, upstream, trigger)),
    [trigger],
  );
}
