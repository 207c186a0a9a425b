import { captureContext, type Demand, type Inlet } from "@sluice/core";

/** An inlet, or its `Requester`. */
export type Asking = Pick<Inlet<never>, "topUp">;

/**
 * Asks for the values of an operator that starts work for each. A value from a subject brings its sender's async
 * context, and its work ends in that. A request made there would lend it to whatever waits upstream, from other
 * senders. So requests are made in the context of the subscriber. While a value is being handled the inlet itself
 * will do, since a request then only adds demand.
 */
export class Requester {
  readonly inContext = captureContext();
  private target: Demand = 0;

  constructor(private readonly inlet: Pick<Inlet<never>, "outstanding" | "topUp">) {}

  topUp(target: Demand): void {
    if (target > this.inlet.outstanding) {
      this.target = target;
      this.inContext(this.ask);
    }
  }

  private readonly ask = (): void => this.inlet.topUp(this.target);
}
