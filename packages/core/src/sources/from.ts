import { refuse } from "../checks/checks";
import { labelMaker } from "../graph/label";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { Sequence } from "./sequence";

const fromLabel = /* @__PURE__ */ labelMaker("from");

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
  return new PlainSource(
    fromLabel(),
    (downstream, label) => new Sequence(downstream, values).start(label),
    Array.isArray(values) ? values : undefined,
  );
}
