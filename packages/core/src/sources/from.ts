import { refuse } from "../checks/checks";
import { type Label, makeLabel } from "../graph/label";
import type { Shape, Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import type { AtHand } from "./at-hand";
import { Sequence } from "./sequence";

class From<Output> extends Source<Output, never, Shape> implements AtHand<Output> {
  readonly _valuesAtHand: readonly Output[] | undefined;

  constructor(private readonly values: Iterable<Output>) {
    super("library");
    this._stageLabel = makeLabel("from");
    this._valuesAtHand = Array.isArray(values) ? values : undefined;
  }

  _startStream(downstream: Subscriber<Output>, label: Label): void {
    new Sequence(downstream, this.values).start(label);
  }
}

/**
 * Emits the values of an array or any other iterable, reading each only when it is asked for. Cancelling closes
 * the iterator. An array finishes right after its last value; an iterator, when the next is asked for.
 * Each subscriber iterates anew, so a generator object serves only one: wrap the call in `deferred` for more.
 * One that has thrown or been closed is a defect for the next subscriber.
 *
 * @example
 * ```ts
 * from(new Set(["a", "b"])).sink(console.log);
 * // logs: a, b
 * ```
 */
export function from<Output>(values: Iterable<Output>): Publisher<Output> {
  if (!values?.[Symbol.iterator]) refuse("from", "values", "iterable", values);
  return new From(values);
}
