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
 * Emits the values of `publisher`, and when that finishes, subscribes to upstream and emits its values. After
 * `prepend(just(x))` a stream is `Immediate`. If the first fails, the second is never subscribed. Asks each
 * for what downstream still wants.
 *
 * @example
 * ```ts
 * range(1, 3)
 *   .pipe(prepend(just(0)))
 *   .sink(console.log);
 * // logs: 0, 1, 2
 * ```
 */
export function prepend<P extends Publisher<unknown, unknown>>(
  publisher: P,
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T | OutputOf<P>, F | FailureOf<P>, JoinedShape<ShapeOf<P>, S>>;
export function prepend(
  publisher: Publisher<unknown, unknown>,
): (upstream: Publisher<unknown, unknown>) => Publisher<unknown, unknown> {
  checkPublisher("prepend", "publisher", publisher);
  return operator("prepend", (upstream) => concat(publisher, upstream), [publisher]);
}
