import { QUEUE_LIMIT, type Subscriber } from "@sluice/core";
import { Merger } from "../flatten/merger";
import { type Inputs, WINDOW } from "./inputs";

/** A merger whose inputs are known at the start. It subscribes to them in order, and stops at a failure. */
export abstract class FixedMerger<Output> extends Merger<unknown, Output, unknown> {
  private subscribed = false;

  constructor(
    downstream: Subscriber<Output, unknown>,
    private readonly inputs: Inputs,
  ) {
    // The inputs share one queue, which their windows together must fit.
    super(downstream, Math.min(WINDOW, Math.floor(QUEUE_LIMIT / inputs.length)));
  }

  protected expectsMore(): boolean {
    return !this.subscribed;
  }

  protected override begin(): void {
    this.inputs.forEach((input, index) => {
      if (!this.failure) this.add(input, index);
    });
    this.subscribed = true;
    this.settle();
  }
}
