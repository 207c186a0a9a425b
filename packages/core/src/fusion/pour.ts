import { sendOne, sendRun } from "../blocks/direct";
import type { Outlet } from "../blocks/outlet";
import type { Publisher } from "../publisher/publisher";
import { valuesAtHand } from "../publisher/source";
import { Just } from "../sources/just";

const UNSTOPPED = { failure: undefined };

/**
 * A short cut for operators with inner publishers. If `publisher` is a `just` or the `from` of an array, and
 * nothing can pile up in `outlet`, this sends its values there with no subscription and returns true: it has
 * finished. Otherwise it does nothing and returns false.
 *
 * @param owner - Stops the values, as cancelling would, once it has a `failure`.
 */
export function pour<Output, Failure>(
  publisher: Publisher<Output, unknown>,
  outlet: Outlet<Output, Failure>,
  owner: { readonly failure: unknown } = UNSTOPPED,
): boolean {
  if (!outlet.flowing || owner.failure) return false;
  const values = valuesAtHand(publisher);
  if (values === undefined) {
    if (!(publisher instanceof Just)) return false;
    sendOne(outlet, publisher.sole);
    return true;
  }
  let index = 0;
  while (index < values.length && outlet.flowing && !owner.failure)
    index = sendRun(outlet, values, index, owner);
  return true;
}
