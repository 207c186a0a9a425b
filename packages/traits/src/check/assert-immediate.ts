import {
  type Blame,
  callSite,
  type Ending,
  operator,
  type Publisher,
  produce,
  type Shape,
  Stage,
  type Subscriber,
} from "@sluice/core";
import { TraitViolationError } from "./trait-violation-error";

class AssertImmediate<Value, Failure> extends Stage<Value, Failure> {
  private connected = false;
  private seen = false;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly blame: Blame,
  ) {
    super(downstream, upstream);
  }

  protected override begin(): void {
    super.begin();
    this.connected = true;
    this.outlet.wake();
  }

  protected override pull(): void {
    super.pull();
    if (this.connected && !this.seen && !this.outlet.ended) {
      throw this.violation("gave neither a value nor a failure inside the first request");
    }
  }

  value(value: Value): void {
    this.seen = true;
    this.outlet.send(value);
  }

  override completion(ending: Ending<Failure>): void {
    if (ending.kind === "finished" && !this.seen) throw this.violation("finished without a value");
    this.outlet.complete(ending);
  }

  private violation(what: string): Error {
    return this.blame(
      new TraitViolationError(`assertImmediate: expected an Immediate, but the stream ${what}`),
    );
  }
}

/**
 * Makes an `Immediate` of a stream that you know to be one. If the first request returns with neither a value nor
 * a failure, that is a `TraitViolationError` defect. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * const digits: Immediate<number> = range(0, 3).pipe(assertImmediate());
 * digits.sink(console.log);
 * // logs: 0, 1, 2
 * ```
 */
export function assertImmediate(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => Publisher<T, F, Extract<S, "may emit many">> {
  const blame = callSite(assertImmediate);
  return operator("assertImmediate", (upstream) =>
    produce((downstream) => new AssertImmediate(downstream, upstream, blame)),
  );
}
