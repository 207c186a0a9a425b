import { type Demand, lift, type Publisher, Relay, type Shape, type Subscriber } from "@sluice/core";
import type { ToFailure } from "../transform/to-failure";

/** A step's answer to pass nothing on, and ask for another value. */
export const DROP: unique symbol = /* @__PURE__ */ Symbol("drop");

type Step<Input, Output> = (value: Input) => Output | typeof DROP;

class Sieve<Input, Output, Failure> extends Relay<Input, Failure, Output> {
  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly step: Step<Input, Output>,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected value(value: Input): Demand {
    const step = this.step;
    let result: Output | typeof DROP;
    try {
      result = step(value);
    } catch (reason) {
      const toFailure = this.toFailure;
      if (toFailure === undefined) throw reason;
      return this.end({ kind: "failure", error: toFailure(reason) });
    }
    // The type test keeps the comparison on symbols alone, which the engine makes by identity.
    if (typeof result === "symbol" && result === DROP) return 1;
    return this.downstream.receive(result as Output);
  }
}

/**
 * The engine of the filters and their `try…` variants. `makeStep` runs once per subscription, so a step can keep
 * state. An exception from the step is a failure if there is a `toFailure`, and otherwise a defect.
 */
export function sieve<Input, Output, Failure, S extends Shape, Added = never>(
  upstream: Publisher<Input, Failure>,
  makeStep: () => Step<Input, Output>,
  toFailure?: ToFailure<Added>,
): Publisher<Output, Failure | Added, S> {
  return lift<Input, Failure | Added, Output, Failure | Added, S>(
    upstream,
    (downstream) => new Sieve<Input, Output, Failure | Added>(downstream, makeStep(), toFailure),
  );
}
