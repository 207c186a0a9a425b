import {
  type FailureOf,
  type OutputOf,
  operator,
  type Publisher,
  produce,
  type Shape,
  type ShapeOf,
} from "@sluice/core";
import { checkInner } from "./inner";
import { SwitchToLatest } from "./switch-map";

function checked(inner: Publisher<unknown, unknown>): Publisher<unknown, unknown> {
  checkInner("switchToLatest", "each value", inner);
  return inner;
}

/**
 * Runs the newest of a stream of publishers, and cancels the one before, with whatever it had not delivered. It
 * finishes when upstream and the last inner both have. It asks upstream for everything, and the inner for what
 * downstream asks.
 *
 * @example
 * ```ts
 * from([just("stale").pipe(delay(10)), just("fresh").pipe(delay(10))])
 *   .pipe(switchToLatest())
 *   .sink(console.log);
 * // logs: fresh
 * ```
 */
export function switchToLatest(): <P extends Publisher<unknown, unknown>, F, S extends Shape>(
  upstream: Publisher<P, F, S>,
) => Publisher<OutputOf<P>, F | FailureOf<P>, S | ShapeOf<P>> {
  return operator("switchToLatest", (upstream) =>
    produce(
      (downstream) =>
        new SwitchToLatest<Publisher<unknown, unknown>, unknown, unknown>(
          downstream,
          "switchToLatest",
          upstream,
          checked,
        ),
    ),
  );
}
