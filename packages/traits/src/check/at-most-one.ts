import {
  type Blame,
  type Ending,
  named,
  type Publisher,
  produce,
  type Shape,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { TraitViolationError } from "./trait-violation-error";

/** What to hold a stream to. */
export interface Claim {
  /** The function that the error names. */
  readonly caller: string;
  readonly trait: "Single" | "Maybe";
  /** Points the error at the line that made the claim. */
  readonly blame?: Blame;
  /** Passes the value on as it comes, so that a violation can only follow it. By default it waits for the finish. */
  readonly eager?: boolean;
}

class AtMostOne<Value, Failure> extends Stage<Value, Failure> {
  private seen = false;
  private held: Value | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    upstream: Publisher<Value, Failure>,
    private readonly claim: Claim,
  ) {
    super(downstream, upstream);
  }

  protected override pull(): void {
    // One more than is allowed, to expose it.
    if (!this.seen) this.inlet.topUp(2);
  }

  value(value: Value): void {
    if (this.seen) throw this.violation("emitted a second value");
    this.seen = true;
    if (this.claim.eager) this.outlet.send(value);
    else this.held = value;
  }

  override completion(ending: Ending<Failure>): void {
    if (ending.kind === "failure") {
      if (this.seen) throw this.violation("failed after its value", { cause: ending.error });
    } else if (!this.seen) {
      if (this.claim.trait === "Single") throw this.violation("finished without a value");
    } else if (!this.claim.eager) {
      this.outlet.send(this.held as Value);
    }
    this.outlet.complete(ending);
  }

  protected override reportStatus(): StageStatus {
    return { held: Number(this.seen && !this.claim.eager && !this.outlet.ended) };
  }

  private violation(what: string, options?: ErrorOptions): Error {
    const { caller, trait, blame } = this.claim;
    const error = new TraitViolationError(`${caller}: expected a ${trait}, but the stream ${what}`, options);
    return blame?.(error) ?? error;
  }
}

/** The same stream, ending in a `TraitViolationError` defect if it breaks `claim`. */
export function atMostOne<Value, Failure, S extends Shape = Shape>(
  upstream: Publisher<Value, Failure>,
  claim: Claim,
): Publisher<Value, Failure, S> {
  return named(
    claim.caller,
    produce((downstream) => new AtMostOne(downstream, upstream, claim)),
    [upstream],
  );
}
