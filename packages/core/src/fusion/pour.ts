import type { Outlet } from "../blocks/outlet";
import type { Publisher } from "../publisher/publisher";
import type { Source } from "../publisher/source";
import { startFrom } from "../sources/from";
import { startJust } from "../sources/just";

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
  const { _start: start, _data: data } = publisher as Source<Output, unknown, never>;
  if (start === startJust) {
    if (!outlet._sendToSink(data as Output)) outlet.send(data as Output);
    return true;
  }
  if (start !== startFrom || !Array.isArray(data)) return false;
  let index = 0;
  while (index < data.length && outlet.flowing && !owner.failure) index = outlet._sendRun(data, index, owner);
  return true;
}
