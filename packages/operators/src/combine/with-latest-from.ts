import {
  type FailureOf,
  Inlet,
  operator,
  type Publisher,
  produce,
  type Shape,
  type ShapeOf,
  Stage,
  type Subscriber,
} from "@sluice/core";
import { checkInputs, type FailingLate, type Inputs, type Outputs } from "./inputs";
import { Latest } from "./latest";

class WithLatestFrom<Tuple> extends Stage<unknown, unknown, Tuple> {
  private readonly latest: Latest;
  private readonly sides: Inlet<unknown, unknown>[];

  constructor(
    downstream: Subscriber<Tuple, unknown>,
    upstream: Publisher<unknown, unknown>,
    private readonly others: Inputs,
  ) {
    super(downstream, upstream);
    this.latest = new Latest(others.length + 1);
    this.sides = others.map(
      (_, index) =>
        new Inlet(
          this.outlet,
          {
            value: (value) => this.latest.set(index + 1, value),
            completion: (ending) => {
              if (ending.kind === "failure") this.outlet.complete(ending);
            },
          },
          () => !this.latest.has(index + 1),
        ),
    );
  }

  value(value: unknown): void {
    if (this.latest.set(0, value)) this.outlet.send(this.latest.tuple() as Tuple);
  }

  protected override begin(): void {
    this.sides.forEach((side, index) => {
      side.topUp(Infinity);
      side.connect(this.others[index] as Inputs[number]);
    });
    super.begin();
  }

  protected override release(): void {
    super.release();
    for (const side of this.sides) side.cancel();
  }
}

/** Values are dropped until each of the others has one, which only an `Immediate` rules out. */
type Dropping<Ps extends Inputs> =
  "may be late" extends ShapeOf<Ps[number]> ? "may be empty" | "may be late" : never;

/**
 * Emits each value in a tuple with the newest value of each of `others`, as they are when it is delivered. Values
 * that come before all of those have emitted are dropped. It asks upstream for what downstream asks, plus one for
 * each value dropped, and the others for everything.
 *
 * @example
 * ```ts
 * const draft = new CurrentValueSubject("hello");
 * just("submit")
 *   .pipe(withLatestFrom(draft))
 *   .sink(([action, text]) => console.log(action, text));
 * // logs: submit hello
 * ```
 */
export function withLatestFrom<Ps extends Inputs>(
  ...others: Ps
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<[T, ...Outputs<Ps>], F | FailureOf<Ps[number]>, S | Dropping<Ps> | FailingLate<Ps>> {
  checkInputs("withLatestFrom", others);
  return operator(
    "withLatestFrom",
    (upstream) => produce((downstream) => new WithLatestFrom(downstream, upstream, others)),
    others,
  );
}
