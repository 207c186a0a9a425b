import {
  checkFunction,
  type Demand,
  type GenericOperator,
  lift,
  operator,
  Relay,
  runCleanup,
  type Subscriber,
} from "@sluice/core";

class Finalize<Value, Failure> extends Relay<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private cleanup: (() => void) | undefined,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    return this.downstream.receive(value);
  }

  // Every way of ending comes through here.
  protected override cancelUpstream(): void {
    const cleanup = this.cleanup;
    this.cleanup = undefined;
    super.cancelUpstream();
    if (cleanup) runCleanup(cleanup);
  }
}

/**
 * Calls `cleanup` once when the subscription ends by any route: after upstream is cancelled, and before
 * downstream hears of a completion. An exception from it goes to the defect handler. Asks upstream for what
 * downstream asks.
 *
 * @example
 * ```ts
 * just(1)
 *   .pipe(finalize(() => console.log("released")))
 *   .sink({ value: console.log, finished: () => console.log("finished") });
 * // logs: 1, released, finished
 * ```
 */
export function finalize(cleanup: () => void): GenericOperator {
  checkFunction("finalize", "cleanup", cleanup);
  return operator("finalize", (upstream) =>
    lift(upstream, (downstream) => new Finalize(downstream, cleanup)),
  );
}
