import {
  checkCount,
  type Ending,
  operator,
  type Publisher,
  produce,
  type Shape,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { type BatchOptions, flushesOnFailure } from "./batch-options";
import { fold } from "./fold";
import type { PickedShape } from "./pick";

class CollectByCount<Value, Failure> extends Stage<Value, Failure, Value[]> {
  private batch: Value[] = [];

  constructor(
    downstream: Subscriber<Value[], Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly size: number,
    private readonly flushOnFailure: boolean,
  ) {
    super(downstream, upstream);
  }

  protected override pull(): void {
    this.inlet.topUp(this.outlet.demand * this.size - this.batch.length);
  }

  value(value: Value): void {
    if (this.batch.push(value) === this.size) this.flush();
  }

  override completion(ending: Ending<Failure>): void {
    if ((ending.kind === "finished" || this.flushOnFailure) && this.batch.length > 0) this.flush();
    this.outlet.complete(ending);
  }

  protected override reportStatus(): StageStatus {
    return { held: this.batch.length };
  }

  private flush(): void {
    const batch = this.batch;
    this.batch = [];
    this.outlet.send(batch);
  }
}

function add<Value>(values: Value[], value: Value): Value[] {
  values.push(value);
  return values;
}

/**
 * Emits one array of all the values when upstream finishes, and holds them all until then. Asks upstream for
 * everything, once downstream has asked.
 *
 * @example
 * ```ts
 * range(0, 3)
 *   .pipe(collect())
 *   .sink((values) => console.log(values.join("+")));
 * // logs: 0+1+2
 * ```
 */
export function collect(): <T, F>(upstream: Publisher<T, F>) => Publisher<T[], F, "may be late">;
/**
 * Emits arrays of `size` values, and a shorter one if any are left at the finish. A failure discards a
 * half-filled array, unless `flushOnFailure` is set. Asks upstream for `size` values for each array asked for.
 *
 * @example
 * ```ts
 * range(0, 5)
 *   .pipe(collect(2))
 *   .sink((values) => console.log(values.join("+")));
 * // logs: 0+1, 2+3, 4
 * ```
 */
export function collect(
  size: number,
  options?: BatchOptions,
): <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => Publisher<T[], F, S | PickedShape<S>>;
export function collect(
  size?: number,
  options?: BatchOptions,
): <T, F>(upstream: Publisher<T, F>) => Publisher<T[], F> {
  if (size === undefined) {
    return operator("collect", <T, F>(upstream: Publisher<T, F>) =>
      fold(upstream, { name: "Collect", seed: (): T[] => [], step: add, held: (values) => values.length }),
    );
  }
  checkCount("collect", "size", size, 1);
  const flush = flushesOnFailure("collect", options);
  return operator("collect", (upstream) =>
    produce((downstream) => new CollectByCount(downstream, upstream, size, flush)),
  );
}
