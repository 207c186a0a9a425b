import { checkFunction, type Ending, operator, type Publisher, produce } from "@sluice/core";
import type { Flattening, NeedsPublisher } from "./inner";
import { OneInner } from "./one-inner";
import { type Asking, Requester } from "./requester";

class ConcatMap<Input, Output, Failure> extends OneInner<Input, Output, Failure> {
  private readonly requester = new Requester(this.outer);

  protected outerValue(value: Input): void {
    this.start(value);
    this.askOuter(this.outer);
  }

  protected override outerEnded(ending: Ending<Failure>): void {
    this.outerEnding = ending;
    this.settle();
  }

  override completion(ending: Ending<Failure>): void {
    super.completion(ending);
    this.askOuter();
  }

  protected override askOuter(through: Asking = this.requester): void {
    if (!this.free) return;
    if (this.outlet.ready) through.topUp(1);
    else this.outlet.wake();
  }

  protected override pull(): void {
    super.pull();
    if (this.free && this.outlet.ready) this.requester.topUp(1);
  }
}

/**
 * Runs the publisher that `transform` makes of each value, one after another. It asks upstream for one value when
 * no inner is running and downstream has unmet demand. Upstream's failure keeps its place too: it follows the
 * running inner.
 *
 * @example
 * ```ts
 * from([20, 10])
 *   .pipe(concatMap((ms) => just(ms).pipe(delay(ms))))
 *   .sink(console.log);
 * // logs: 20, 10
 * ```
 */
export function concatMap<Input, P extends Publisher<unknown, unknown>>(
  transform: (value: Input) => P | NeedsPublisher,
): Flattening<Input, P> {
  checkFunction("concatMap", "transform", transform);
  return operator("concatMap", (upstream) =>
    produce(
      (downstream) => new ConcatMap<Input, unknown, unknown>(downstream, "concatMap", upstream, transform),
    ),
  );
}
