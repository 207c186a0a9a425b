import { captureContext, type Demand, type Inlet } from "@sluice/core";

/**
 * Asks for the values of an operator that starts work for each. A value from a subject brings its sender's async
 * context, and its work ends in that. A request made there would lend it to whatever waits upstream, from other
 * senders. So requests are made in the context of the subscriber.
 */
export class Requester {
  /** Set it while a value from the inlet is being handled. A request then only adds demand, and lends nothing. */
  receiving = false;
  readonly inContext = captureContext();
  private target: Demand = 0;

  constructor(private readonly inlet: Pick<Inlet<never>, "outstanding" | "topUp">) {}

  topUp(target: Demand): void {
    if (this.receiving) this.inlet.topUp(target);
    else if (target > this.inlet.outstanding) {
      this.target = target;
      this.inContext(this.ask);
    }
  }

  private readonly ask = (): void => this.inlet.topUp(this.target);
}
