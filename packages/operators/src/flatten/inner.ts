import {
  checkPublisher,
  type FailureOf,
  type Operator,
  type OutputOf,
  type Publisher,
  type ShapeOf,
} from "@sluice/core";

/** An operator that turns each value into a publisher of type `P`, and emits the values of those. */
export type Flattening<Input, P extends Publisher<unknown, unknown>> = Operator<
  Input,
  OutputOf<P>,
  FailureOf<P>,
  ShapeOf<P>
>;

/**
 * Stands beside the publisher that a callback must return. Nobody returns this sentence, and the compiler prints it
 * when the callback returns anything else.
 */
export type NeedsPublisher =
  "Return a publisher: use fromPromise or mapAsync for a promise, and from for an array.";

export type Transform<Input, Output, Failure> = (value: Input) => Publisher<Output, Failure> | NeedsPublisher;

/** Throws, for a defect, unless `inner` is a publisher. For a promise or an array, the message names the mend. */
export function checkInner(
  operator: string,
  what: string,
  inner: unknown,
): asserts inner is Publisher<unknown, unknown> {
  const given = inner as { sink?: unknown; then?: unknown } | undefined;
  if (typeof given?.sink === "function") return;
  if (given?.then || Array.isArray(given)) {
    const mend = given?.then ? "a promise. Use fromPromise or mapAsync" : "an array. Wrap it in from";
    throw new TypeError(`${operator}: ${what} must be a Publisher, got ${mend}.`);
  }
  checkPublisher(operator, what, inner);
}

/** The publisher that `transform` makes of `value`. Throws, for a defect, if it makes something else. */
export function innerFor<Input, Output, Failure>(
  operator: string,
  transform: Transform<Input, Output, Failure>,
  value: Input,
): Publisher<Output, Failure> {
  const inner = transform(value);
  checkInner(operator, "the result of transform", inner);
  return inner;
}
