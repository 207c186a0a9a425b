import { checkFunction, operator, type Publisher, produce } from "@sluice/core";
import type { Flattening, NeedsPublisher } from "./inner";
import { OneInner } from "./one-inner";

export class SwitchToLatest<Input, Output, Failure> extends OneInner<Input, Output, Failure> {
  protected outerValue(value: Input): void {
    // The old inner is released before `transform` can acquire anything for the new one.
    this.switchTo();
    this.start(value);
  }
}

/**
 * Runs the publisher that `transform` makes of the newest value, and cancels the one before, with whatever it had
 * not delivered. It asks upstream for everything, and the inner for what downstream asks.
 *
 * @example
 * ```ts
 * from(["s", "sl", "slu"])
 *   .pipe(switchMap((query) => just(`results for ${query}`).pipe(delay(10))))
 *   .sink(console.log);
 * // logs: results for slu
 * ```
 */
export function switchMap<Input, P extends Publisher<unknown, unknown>>(
  transform: (value: Input) => P | NeedsPublisher,
): Flattening<Input, P> {
  checkFunction("switchMap", "transform", transform);
  return operator("switchMap", (upstream) =>
    produce(
      (downstream) =>
        new SwitchToLatest<Input, unknown, unknown>(downstream, "switchMap", upstream, transform),
    ),
  );
}
