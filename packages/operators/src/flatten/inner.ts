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

export type Transform<Input, Output, Failure> = (value: Input) => Publisher<Output, Failure>;

/** The publisher that `transform` makes of `value`. Throws, for a defect, if it makes something else. */
export function innerFor<Input, Output, Failure>(
  operator: string,
  transform: Transform<Input, Output, Failure>,
  value: Input,
): Publisher<Output, Failure> {
  const inner = transform(value);
  checkPublisher(operator, "the result of transform", inner);
  return inner;
}
