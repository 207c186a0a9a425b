import { refuse } from "../blocks/checks";
import { runCleanup } from "../blocks/defect";
import { type Completion, finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Cursor } from "./cursor";

export class Sequence<Output, Failure> extends Cursor<Output, Failure> {
  private index = 0;
  /** Unset while it is being read: an iterator that is running, or has thrown, must not be closed. */
  private iterator: Iterator<Output> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly values: Iterable<Output>,
    private readonly completion: Completion<Failure>,
  ) {
    super(downstream);
  }

  protected run(): void {
    const values = this.values;
    if (Array.isArray(values)) {
      const downstream = this.downstream;
      let index = this.index;
      while (this.demand > 0 && index < values.length) this.spend(downstream.receive(values[index++]));
      this.index = index;
      if (index >= values.length) this.end(this.completion);
      return;
    }
    while (this.demand > 0) {
      const iterator = this.iterator ?? values[Symbol.iterator]();
      this.iterator = undefined;
      const step = iterator.next();
      if (step.done) {
        this.end(this.completion);
      } else {
        this.iterator = iterator;
        // The iterator's own code may have cancelled.
        if (this.demand > 0) this.spend(this.downstream.receive(step.value));
        else this.cancel();
      }
    }
  }

  override cancel(): void {
    const iterator = this.iterator;
    this.iterator = undefined;
    super.cancel();
    if (iterator) runCleanup(() => iterator.return?.());
  }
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
  return new Source((downstream) => new Sequence(downstream, values, finished).start());
}
