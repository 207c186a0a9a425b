import {
  checkCount,
  type Ending,
  finished,
  type GenericOperator,
  operator,
  type Publisher,
  produce,
  type Subscriber,
  Switcher,
} from "@sluice/core";
import type { UnlessPositive } from "../flow/unless-positive";

class Repeat<Value, Failure> extends Switcher<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly upstream: Publisher<Value, Failure>,
    private runsLeft: number,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    this.completion(finished);
  }

  completion(ending: Ending<Failure>): void {
    if (ending.kind === "finished" && this.runsLeft-- > 0) this.switchTo(this.upstream);
    else this.outlet.complete(ending);
  }
}

/**
 * Runs upstream `count` times in all, each run after the one before has finished: `repeat(1)` changes nothing and
 * `repeat(0)` is empty. Without `count` it goes on for ever, and so never returns if upstream is synchronous and
 * empty. A failure ends it. Asks each run for the demand that is still unmet.
 *
 * @example
 * ```ts
 * range(1, 3).pipe(repeat(2)).sink(console.log);
 * // logs: 1, 2, 1, 2
 * ```
 */
export function repeat(): GenericOperator<never, "may emit many">;
export function repeat<Count extends number>(
  count: Count | undefined,
): GenericOperator<never, "may emit many" | UnlessPositive<Count, "may be empty" | "may be late">>;
export function repeat(count = Infinity): GenericOperator {
  checkCount("repeat", "count", count);
  return operator("repeat", (upstream) => produce((downstream) => new Repeat(downstream, upstream, count)));
}
