import {
  checkPublisher,
  type FailureOf,
  type OutputOf,
  operator,
  type Publisher,
  type Shape,
  type ShapeOf,
} from "@sluice/core";
import { concat } from "../combine";
import type { JoinedShape } from "./joined-shape";

/**
 * Emits upstream's values, and when it finishes, subscribes to `publisher` and emits its values. If the first
 * fails, the second is never subscribed. Asks each for what downstream still wants.
 *
 * @example
 * ```ts
 * range(1, 3)
 *   .pipe(append(just(9)))
 *   .sink(console.log);
 * // logs: 1, 2, 9
 * ```
 */
export function append<P extends Publisher<unknown, unknown>>(
  publisher: P,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T | OutputOf<P>, F | FailureOf<P>, JoinedShape<S, ShapeOf<P>>>;
export function append(
  publisher: Publisher<unknown, unknown>,
): (upstream: Publisher<unknown, unknown>) => Publisher<unknown, unknown> {
  checkPublisher("append", "publisher", publisher);
  return operator("append", (upstream) => concat(upstream, publisher), [publisher]);
}
