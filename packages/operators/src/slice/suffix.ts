import {
  type Ending,
  operator,
  type Publisher,
  produce,
  Queue,
  type Shape,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import type { PickedShape } from "../reduce/pick";
import { checkIndex } from "./check-index";
import type { PrefixShape } from "./prefix";

class Suffix<Value, Failure> extends Stage<Value, Failure> {
  private readonly kept = new Queue<Value>(Infinity);

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly count: number,
  ) {
    super(downstream, upstream, { size: count });
  }

  value(value: Value): void {
    this.kept.push(value);
    if (this.kept.size > this.count) this.kept.shift();
  }

  override completion(ending: Ending<Failure>): void {
    while (ending.kind === "finished" && this.kept.size > 0) this.outlet.send(this.kept.shift());
    this.outlet.complete(ending);
  }

  protected override pull(): void {
    this.inlet.topUp(Infinity);
  }

  protected override release(): void {
    this.kept.clear();
    super.release();
  }

  protected override reportStatus(): StageStatus {
    return { held: this.kept.size };
  }
}

/**
 * Emits the last `count` values when upstream finishes. A failure discards them. Asks upstream for everything, once
 * downstream has asked.
 *
 * @example
 * ```ts
 * range(0, 100)
 *   .pipe(suffix(2))
 *   .sink(console.log);
 * // logs: 98, 99
 * ```
 */
export function suffix<Count extends number>(
  count: Count,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, PrefixShape<Count, S | PickedShape<S>>>;
export function suffix(count: number): <T, F>(upstream: Publisher<T, F>) => Publisher<T, F> {
  checkIndex("suffix", "count", count);
  return operator("suffix", (upstream) => produce((downstream) => new Suffix(downstream, upstream, count)));
}
