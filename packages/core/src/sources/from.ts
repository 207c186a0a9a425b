import { refuse } from "../blocks/checks";
import type { Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Sequence } from "./sequence";

export function startFrom<Output>(this: { _data: Iterable<Output> }, downstream: Subscriber<Output>): void {
  new Sequence(downstream, this._data)._start();
}

/**
 * Emits the values of an array or any other iterable, reading each only when it is asked for. Cancelling closes
 * the iterator. An array finishes right after its last value; an iterator, when the next is asked for.
 * Each subscriber iterates anew, so a generator object serves only one: wrap the call in `deferred` for more.
 *
 * @example
 * ```ts
 * from(new Set(["a", "b"])).sink(console.log);
 * // logs: a, b
 * ```
 */
export function from<Output>(values: Iterable<Output>): Publisher<Output> {
  if (!values?.[Symbol.iterator]) refuse("from", "values", "iterable", values);
  return new Source(startFrom, values);
}
