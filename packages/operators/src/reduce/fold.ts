import {
  type Ending,
  finished,
  type Publisher,
  produce,
  type Shape,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import type { ToFailure } from "../transform/to-failure";

/** The total of a fold that has nothing to emit. */
export const NOTHING: unique symbol = /* @__PURE__ */ Symbol("nothing");

/** What is special to one reducer. */
interface Recipe<Input, Total, Failure> {
  /** What `print` calls the subscription. */
  name: string;
  /** Makes each subscription's first total. */
  seed: () => Total;
  step: (total: Total, value: Input) => Total;
  /** Whether no further value could change this total. */
  isFinal?: (total: Total) => boolean;
  /** How many of upstream's values this total holds, if it keeps them. */
  held?: (total: Total) => number;
  /** Makes an exception from `step` a failure. Without it, that is a defect. */
  toFailure?: ToFailure<Failure> | undefined;
}

class Fold<Input, Total, Failure> extends Stage<Input, Failure, Exclude<Total, typeof NOTHING>> {
  private total: Total;

  constructor(
    downstream: Subscriber<Exclude<Total, typeof NOTHING>, Failure>,
    upstream: Publisher<Input, Failure>,
    private readonly recipe: Recipe<Input, Total, Failure>,
  ) {
    super(downstream, upstream);
    this.total = recipe.seed();
  }

  get description(): string {
    return this.recipe.name;
  }

  protected override pull(): void {
    this.inlet.topUp(Infinity);
  }

  protected override reportStatus(): StageStatus {
    return { held: this.recipe.held?.(this.total) };
  }

  value(value: Input): void {
    const { step, isFinal } = this.recipe;
    try {
      this.total = step(this.total, value);
    } catch (reason) {
      const toFailure = this.recipe.toFailure;
      if (toFailure === undefined) throw reason;
      this.outlet.complete({ kind: "failure", error: toFailure(reason) });
      return;
    }
    if (isFinal?.(this.total)) {
      this.inlet.cancel();
      this.completion(finished);
    }
  }

  override completion(ending: Ending<Failure>): void {
    const total = this.total;
    if (ending.kind === "finished" && total !== NOTHING)
      this.outlet.send(total as Exclude<Total, typeof NOTHING>);
    this.outlet.complete(ending);
  }
}

/** The engine of the reducers: it asks for everything once downstream has asked, and emits the total at the finish. */
export function fold<Input, Total, Failure, S extends Shape, Added = never>(
  upstream: Publisher<Input, Failure>,
  recipe: Recipe<Input, Total, Added>,
): Publisher<Exclude<Total, typeof NOTHING>, Failure | Added, S> {
  return produce((downstream) => new Fold<Input, Total, Failure | Added>(downstream, upstream, recipe));
}

/** A step of `pipe` that gives exactly one `Output`, or a failure: a `Single`. */
export type Reducing<Input, Output, AddedFailure = never> = <F>(
  upstream: Publisher<Input, F>,
) => Publisher<Output, F | AddedFailure, "may be late">;
