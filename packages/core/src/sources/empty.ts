import { makeLabel } from "../graph/label";
import { type Ending, finished, type Shape } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { Recording } from "./record";

/** A publisher with no values that ends at once. */
export function valueless<Failure, S extends Shape>(
  name: string,
  ending: Ending<Failure>,
): Publisher<never, Failure, S> {
  return new PlainSource(makeLabel(name), (downstream, label) =>
    new Recording<never, Failure>(downstream, [], ending, "Empty").start(label),
  );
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
  return valueless("empty", finished);
}
