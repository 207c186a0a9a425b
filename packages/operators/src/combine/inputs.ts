import {
  checkPublisher,
  type FailureOf,
  type OutputOf,
  type Publisher,
  type Shape,
  type ShapeOf,
} from "@sluice/core";

/** How many values an input may be ahead of the subscriber. */
export const WINDOW = 256;

export type Inputs = readonly Publisher<unknown, unknown>[];

/** One value of each input. */
export type Outputs<Ps extends Inputs> = { -readonly [K in keyof Ps]: OutputOf<Ps[K]> };

/** The possibilities among `X` that every input has. With no inputs, that is all of them. */
export type AllMay<Ps, X extends Shape> = Ps extends readonly [
  infer First extends Inputs[number],
  ...infer Rest,
]
  ? AllMay<Rest, Extract<X, ShapeOf<First>>>
  : X;

/** What having no inputs at all adds, where the type allows it. */
export type IfNone<Ps extends Inputs> = [] extends Ps ? "may be empty" | "may be late" : never;

/** What having several inputs adds, where the type allows it. */
export type IfSeveral<Ps extends Inputs> = Ps extends readonly [unknown?]
  ? ShapeOf<Ps[number]>
  : "may emit many";

/** An input beside upstream can fail between upstream's value and its finish, from inside the subscriber. */
export type FailingLate<Ps extends Inputs> = [FailureOf<Ps[number]>] extends [never]
  ? never
  : "may emit many";

/** The publisher of tuples that needs a value from each input. */
export type Tuples<Ps extends Inputs> = Publisher<
  Outputs<Ps>,
  FailureOf<Ps[number]>,
  ShapeOf<Ps[number]> | IfNone<Ps>
>;

/** The step of `pipe` that makes {@link Tuples} with upstream as the first input. */
export type TuplesWith<Ps extends Inputs> = <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<[T, ...Outputs<Ps>], F | FailureOf<Ps[number]>, S | ShapeOf<Ps[number]>>;

export function checkInputs(operator: string, inputs: Inputs): void {
  for (let index = 0; index < inputs.length; index++)
    checkPublisher(operator, `argument ${index + 1}`, inputs[index]);
}
