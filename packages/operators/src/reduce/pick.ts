import type { Publisher, Shape } from "@sluice/core";
import type { ToFailure } from "../transform/to-failure";
import { fold, NOTHING } from "./fold";

/** The shape of one value picked at the finish: waiting for the last of many makes it late. */
export type PickedShape<S extends Shape> = S extends "may emit many" ? "may be late" : S;

/** Holds the first value, then each that `beats` the one held, and emits the one held at the finish. */
export function pick<Value, Failure>(
  name: string,
  upstream: Publisher<Value, Failure>,
  beats: (value: Value, held: Value) => boolean,
  toFailure?: ToFailure<Failure>,
): Publisher<Value, Failure> {
  return fold<Value, Value | typeof NOTHING, Failure, Shape, Failure>(upstream, {
    name,
    seed: () => NOTHING,
    step: (held, value) => (held === NOTHING || beats(value, held) ? value : held),
    toFailure,
  });
}
