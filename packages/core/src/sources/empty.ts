import { type Ending, finished, type Shape, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Cursor } from "./cursor";

class Empty<Failure> extends Cursor<never, Failure> {
  constructor(
    downstream: Subscriber<never, Failure>,
    private readonly ending: Ending<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected run(): void {
    if (this.ending) this.end(this.ending);
  }
}

/** A publisher with no values that ends at once, or never if there is no `ending`. */
export function valueless<Failure, S extends Shape>(ending?: Ending<Failure>): Publisher<never, Failure, S> {
  return new Source((downstream) => new Empty(downstream, ending).start());
}

/**
 * Finishes at once, without a value and without waiting for demand.
 *
 * @example
 * ```ts
 * empty().sink({ finished: () => console.log("done") });
 * // logs: done
 * ```
 */
export function empty(): Publisher<never, never, "may be empty" | "may be late"> {
  return valueless(finished);
}
