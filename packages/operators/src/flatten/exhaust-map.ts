import { checkFunction, operator, type Publisher, produce } from "@sluice/core";
import type { Flattening, NeedsPublisher } from "./inner";
import { OneInner } from "./one-inner";

class ExhaustMap<Input, Output, Failure> extends OneInner<Input, Output, Failure> {
  protected outerValue(value: Input): void {
    if (this.free) this.start(value);
  }
}

/**
 * Runs the publisher that `transform` makes of a value, and drops the values that come until it has finished,
 * which a slow subscriber delays. It asks upstream for everything, and the inner for what downstream asks.
 *
 * @example
 * ```ts
 * from(["click", "double click"])
 *   .pipe(exhaustMap((event) => just(`saved on ${event}`).pipe(delay(10))))
 *   .sink(console.log);
 * // logs: saved on click
 * ```
 */
export function exhaustMap<Input, P extends Publisher<unknown, unknown>>(
  transform: (value: Input) => P | NeedsPublisher,
): Flattening<Input, P> {
  checkFunction("exhaustMap", "transform", transform);
  return operator("exhaustMap", (upstream) =>
    produce(
      (downstream) => new ExhaustMap<Input, unknown, unknown>(downstream, "exhaustMap", upstream, transform),
    ),
  );
}
