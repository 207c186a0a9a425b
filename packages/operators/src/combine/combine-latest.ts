import {
  checkPublisher,
  type FailureOf,
  named,
  type OutputOf,
  type Publisher,
  produce,
  type ShapeOf,
  type Subscriber,
} from "@sluice/core";
import type { Feed } from "../flatten/merger";
import { map } from "../transform/map";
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

/** An object of publishers, and not an array of them. */
type Fields<Ps> = object & { [K in keyof Ps]: Inputs[number] } & { [Symbol.iterator]?: never };

/** Whether it is an object literal, of any realm. A publisher is an instance of a class. */
const isPlain = (value: unknown): value is Record<string, Inputs[number]> =>
  Object(value) === value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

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
export function combineLatest<Ps extends Inputs>(...inputs: Ps): Tuples<Ps>;
/**
 * The same for an object of publishers. It emits a new object with the same keys each time.
 *
 * @example
 * ```ts
 * combineLatest({ drink: just("tea"), cups: range(1, 3) }).sink(({ drink, cups }) => console.log(cups, drink));
 * // logs: 1 tea, 2 tea
 * ```
 */
export function combineLatest<Ps extends Fields<Ps>>(
  inputs: Ps,
): Publisher<
  { -readonly [K in keyof Ps]: OutputOf<Ps[K]> },
  FailureOf<Ps[keyof Ps]>,
  ShapeOf<Ps[keyof Ps]> | (Record<never, never> extends Ps ? "may be empty" | "may be late" : never)
>;
export function combineLatest(...given: unknown[]): Publisher<unknown, unknown> {
  const fields = given.length === 1 && isPlain(given[0]) && given[0];
  const keys = Object.keys(fields);
  const inputs = (fields ? Object.values(fields) : given) as Inputs;
  for (const [index, key] of keys.entries()) checkPublisher("combineLatest", key, inputs[index]);
  checkInputs("combineLatest", inputs);
  const tuples = named(
    "combineLatest",
    produce<unknown[], unknown>((downstream) => new CombineLatest(downstream, inputs)),
    inputs,
  );
  const toObject = map((tuple: unknown[]) =>
    Object.fromEntries(keys.map((key, index) => [key, tuple[index]])),
  );
  return fields ? named("combineLatest", toObject(tuples), inputs) : tuples;
}
