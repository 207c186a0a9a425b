import { checkFunction, checkPublisher } from "../checks/checks";
import { makeLabel } from "../graph/label";
import type { Publisher } from "../publisher/publisher";
import { PlainSource, Source } from "../publisher/source";
import { connect } from "../publisher/subscribe";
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
  const own = makeLabel("deferred");
  return new PlainSource(own, (downstream, label) => {
    const publisher = factory();
    checkPublisher("deferred", "the result of factory", publisher);
    // It has no stage of its own, so a name that it was given goes to the stage of what it made.
    const renames =
      label !== own && publisher !== label.upstream && publisher.subscribe === Source.prototype.subscribe;
    if (renames) connect(publisher as unknown as Source<unknown, unknown, never>, downstream, label);
    else publisher.subscribe(downstream);
  });
}
