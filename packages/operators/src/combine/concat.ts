import {
  type Ending,
  type FailureOf,
  finished,
  named,
  type OutputOf,
  type Publisher,
  produce,
  type ShapeOf,
  type Subscriber,
  Switcher,
} from "@sluice/core";
import { type AllMay, checkInputs, type IfSeveral, type Inputs } from "./inputs";

class Concatenate<Output, Failure> extends Switcher<Output, Failure> {
  private index = 0;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly inputs: readonly Publisher<Output, Failure>[],
  ) {
    super(downstream);
  }

  completion(ending: Ending<Failure>): void {
    const next = ending.kind === "finished" ? this.inputs[this.index++] : undefined;
    if (next) this.switchTo(next);
    else this.outlet.complete(ending);
  }

  protected override begin(): void {
    this.completion(finished);
  }
}

/** The first input alone decides whether the first value is late. */
type Lateness<Ps> = Ps extends readonly [infer First extends Inputs[number], ...unknown[]]
  ? Extract<ShapeOf<First>, "may be late">
  : "may be late";

/**
 * Runs its inputs one after another: each is subscribed to when the one before has finished and been released,
 * and is asked for what downstream still wants.
 *
 * @example
 * ```ts
 * concat(just("first").pipe(delay(10)), just("second")).sink(console.log);
 * // logs: first, second
 * ```
 */
export function concat<Ps extends Inputs>(
  ...inputs: Ps
): Publisher<
  OutputOf<Ps[number]>,
  FailureOf<Ps[number]>,
  IfSeveral<Ps> | AllMay<Ps, "may be empty"> | Lateness<Ps>
> {
  checkInputs("concat", inputs);
  return named(
    "concat",
    produce((downstream) => new Concatenate<unknown, unknown>(downstream, inputs)),
    inputs,
  );
}
