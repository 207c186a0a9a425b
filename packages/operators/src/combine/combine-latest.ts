import { named, produce, type Subscriber } from "@sluice/core";
import type { Feed } from "../flatten/merger";
import { FixedMerger } from "./fixed-merger";
import { checkInputs, type Inputs, type Tuples } from "./inputs";
import { Latest } from "./latest";

export class CombineLatest<Tuple> extends FixedMerger<Tuple> {
  private readonly latest: Latest;

  constructor(downstream: Subscriber<Tuple, unknown>, inputs: Inputs) {
    super(downstream, inputs);
    this.latest = new Latest(inputs.length);
  }

  feedValue(feed: Feed<unknown, unknown>, value: unknown): void {
    if (this.latest.set(feed.index, value)) this.emit(feed, this.latest.tuple() as Tuple);
    else this.refill(feed);
  }
}

/**
 * Once every input has emitted, emits their newest values as a tuple, and again for each value of any. A slow
 * subscriber skips none: each input is asked for 256 values ahead of it, or for everything if the subscriber does.
 * Until the first tuple, a value replaces the one before. It finishes when all inputs have.
 *
 * @example
 * ```ts
 * const size = new CurrentValueSubject("small");
 * combineLatest(just("tea"), size).sink(([drink, cup]) => console.log(cup, drink));
 * size.send("large");
 * // logs: small tea, large tea
 * ```
 */
export function combineLatest<Ps extends Inputs>(...inputs: Ps): Tuples<Ps> {
  checkInputs("combineLatest", inputs);
  return named(
    "combineLatest",
    produce((downstream) => new CombineLatest(downstream, inputs)),
    inputs,
  );
}
