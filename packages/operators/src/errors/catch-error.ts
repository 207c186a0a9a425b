import {
  checkFunction,
  type FailureOf,
  type OutputOf,
  operator,
  type Publisher,
  type Shape,
  type ShapeOf,
} from "@sluice/core";
import type { NeedsPublisher } from "../flatten/inner";
import { recover } from "./recover";

/**
 * After a failure, goes on with the publisher that `handler` returns for it. A defect passes. Asks upstream for
 * what downstream asks, and the replacement for what is still unmet.
 *
 * @example
 * ```ts
 * fail("offline")
 *   .pipe(catchError((reason) => just(`cached, because ${reason}`)))
 *   .sink(console.log);
 * // logs: cached, because offline
 * ```
 */
export function catchError<Caught, P extends Publisher<unknown, unknown>>(
  handler: (error: Caught) => P | NeedsPublisher,
): <T, S extends Shape>(
  upstream: Publisher<T, Caught, S>,
) => Publisher<T | OutputOf<P>, FailureOf<P>, S | ShapeOf<P>> {
  checkFunction("catchError", "handler", handler);
  return operator("catchError", (upstream) => recover("catchError", upstream, handler));
}
