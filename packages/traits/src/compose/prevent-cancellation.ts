import {
  type Completion,
  type Demand,
  lift,
  named,
  operator,
  type Publisher,
  produce,
  Relay,
  type Shape,
  type Subscriber,
} from "@sluice/core";
import { OnFirstDemand } from "../on-first-demand";
import { outlive } from "../outliving";
import type { NeedsMaybe } from "../types";

/** Tells the end of the work by any route. A stage does not hear of a defect, which goes straight to its outlet. */
class EndWatch<Value, Failure> extends Relay<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly work: Work,
  ) {
    super(downstream);
    work.running = true;
  }

  protected value(value: Value): Demand {
    return this.downstream.receive(value);
  }

  protected override completion(completion: Completion<Failure>): void {
    this.work.running = false;
    this.end(completion);
    this.work.over?.();
  }
}

interface Work {
  running: boolean;
  over?: (() => void) | undefined;
}

class PreventCancellation<Value, Failure> extends OnFirstDemand<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly work: Work = { running: false },
  ) {
    super(
      downstream,
      named(
        "preventCancellation",
        lift(upstream, (stage) => new EndWatch(stage, work)),
      ),
    );
  }

  // The inlet stays open, so a later defect still reaches the outlet, which reports it.
  protected override release(): void {
    if (this.work.running) this.work.over = outlive();
  }
}

/**
 * Lets a `Single` or `Maybe` that has started run to its end. A subscriber that cancels hears nothing more, and a
 * later defect goes to the defect handler. Subscribes at the first demand, and asks upstream for everything.
 *
 * @example
 * ```ts
 * const save = single<void>((resolve) => {
 *   const id = setTimeout(() => resolve(console.log("saved")), 10);
 *   return () => clearTimeout(id);
 * });
 * save.pipe(preventCancellation()).sink().cancel();
 * // logs: saved
 * ```
 */
export function preventCancellation(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & NeedsMaybe<S>,
) => Publisher<T, F, S> {
  return operator("preventCancellation", (upstream) =>
    produce((downstream) => new PreventCancellation(downstream, upstream)),
  );
}
