import {
  type FailureOf,
  finished,
  Inlet,
  named,
  type OutputOf,
  Producer,
  type Publisher,
  produce,
  type ShapeOf,
  type Subscriber,
} from "@sluice/core";
import { checkInputs, type IfNone, type Inputs } from "./inputs";

class Race extends Producer<unknown, unknown> {
  /** All inputs, then only the winner. A loser can still speak while the one before it is being cancelled. */
  private runners: Inlet<unknown, unknown>[];

  constructor(
    downstream: Subscriber<unknown, unknown>,
    private readonly inputs: Inputs,
  ) {
    super(downstream);
    this.runners = inputs.map(() => {
      const runner: Inlet<unknown, unknown> = new Inlet(this.outlet, {
        value: (value) => {
          if (this.runners.length > 1) this.declareWinner(runner);
          if (this.runners[0] === runner) this.outlet.send(value);
        },
        completion: (ending) => {
          if (this.runners.includes(runner)) this.outlet.complete(ending);
        },
      });
      return runner;
    });
  }

  protected override begin(): void {
    if (this.runners.length === 0) this.outlet.complete(finished);
    this.runners.forEach((runner, index) => {
      // Even without demand, so that the subscriber's pace does not pick the winner.
      runner.topUp(Math.max(this.outlet.demand, 1));
      runner.connect(this.inputs[index] as Inputs[number]);
    });
  }

  protected override pull(): void {
    if (this.runners.length === 1) this.runners[0]?.topUp(this.outlet.demand);
  }

  protected override release(): void {
    for (const runner of this.runners) runner.cancel();
  }

  private declareWinner(winner: Inlet<unknown, unknown>): void {
    const runners = this.runners;
    this.runners = [winner];
    for (const runner of runners) if (runner !== winner) runner.cancel();
  }
}

/**
 * Follows whichever input emits or ends first, and cancels the others. It asks each for at least one value, and the
 * winner for what downstream asks.
 *
 * @example
 * ```ts
 * race(just("far").pipe(delay(50)), just("near").pipe(delay(5))).sink(console.log);
 * // logs: near
 * ```
 */
export function race<Ps extends Inputs>(
  ...inputs: Ps
): Publisher<OutputOf<Ps[number]>, FailureOf<Ps[number]>, ShapeOf<Ps[number]> | IfNone<Ps>> {
  checkInputs("race", inputs);
  return named(
    "race",
    produce((downstream) => new Race(downstream, inputs)),
    inputs,
  );
}
