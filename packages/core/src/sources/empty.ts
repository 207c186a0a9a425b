import { type Ending, finished, type Shape } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Recording } from "./record";

/** A publisher with no values that ends at once. */
export function valueless<Failure, S extends Shape>(ending: Ending<Failure>): Publisher<never, Failure, S> {
  return new Source((downstream) => new Recording<never, Failure>(downstream, [], ending, "Empty")._start());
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
