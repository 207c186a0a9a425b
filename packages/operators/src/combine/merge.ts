import { type FailureOf, named, type OutputOf, type Publisher, pour, produce } from "@sluice/core";
import type { Feed } from "../flatten/merger";
import { FixedMerger } from "./fixed-merger";
import { type AllMay, checkInputs, type IfSeveral, type Inputs } from "./inputs";

export class Merge extends FixedMerger<unknown> {
  feedValue(feed: Feed<unknown, unknown>, value: unknown): void {
    this.emit(feed, value);
  }

  protected override add(input: Inputs[number], index: number): void {
    if (!pour(input, this.outlet, this)) super.add(input, index);
  }
}

/**
 * Emits the values of all inputs as they come, and finishes when all have. It asks each for 256 values ahead of the
 * subscriber, or for everything if the subscriber does; inputs that are further ahead take turns. A failure cancels
 * the others, once they have delivered what they had ready.
 *
 * @example
 * ```ts
 * merge(just("slow").pipe(delay(10)), just("fast")).sink(console.log);
 * // logs: fast, slow
 * ```
 */
export function merge<Ps extends Inputs>(
  ...inputs: Ps
): Publisher<
  OutputOf<Ps[number]>,
  FailureOf<Ps[number]>,
  IfSeveral<Ps> | AllMay<Ps, "may be empty" | "may be late">
> {
  checkInputs("merge", inputs);
  return named(
    "merge",
    produce((downstream) => new Merge(downstream, inputs)),
    inputs,
  );
}
