import { checkFunction, checkPublisher } from "../blocks/checks";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import type { FailureOf, OutputOf, ShapeOf } from "../publisher/types";

/**
 * Calls `factory` for each subscriber, before any demand, and subscribes it to the result.
 *
 * @example
 * ```ts
 * let calls = 0;
 * const counter = deferred(() => just(++calls));
 * counter.sink(console.log);
 * counter.sink(console.log);
 * // logs: 1, 2
 * ```
 */
export function deferred<P extends Publisher<unknown, unknown>>(
  factory: () => P,
): Publisher<OutputOf<P>, FailureOf<P>, ShapeOf<P>> {
  checkFunction("deferred", "factory", factory);
  return new Source((downstream) => {
    const publisher = factory();
    checkPublisher("deferred", "the result of factory", publisher);
    publisher.subscribe(downstream);
  });
}
