import { defect, nobody } from "../blocks/defect";
import { addDemand } from "../blocks/demand";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";

/**
 * The subscription of a source that makes each value on the spot. It needs no queue, so it is smaller and faster
 * than an outlet: a request made while it runs only adds demand.
 */
export abstract class Cursor<Output, Failure = never> implements Subscription {
  /** `NaN` once ended: no sum brings that above 0 again, so loops need no second test. */
  protected demand: Demand = 0;
  protected downstream: Subscriber<Output, Failure>;
  private running = false;

  constructor(downstream: Subscriber<Output, Failure>) {
    this.downstream = downstream;
  }

  /** Emits while `demand > 0`, and ends the stream if nothing is left. */
  protected abstract run(): void;

  start(): void {
    this.downstream.receiveSubscription(this);
    // An empty source ends without demand.
    this.request(0);
  }

  request(demand: Demand): void {
    this.demand = addDemand(this.demand, demand);
    if (this.running || this.downstream === nobody) return;
    this.running = true;
    try {
      this.run();
    } catch (cause) {
      this.end(defect(cause));
    }
    this.running = false;
  }

  cancel(): void {
    this.demand = NaN;
    this.downstream = nobody;
  }

  /** Accounts for a value that was delivered, and the demand that its receiver returned. */
  protected spend(more: Demand): void {
    if (this.demand !== Infinity) this.demand = addDemand(this.demand - 1, more);
  }

  protected end(completion: Completion<Failure>): void {
    const downstream = this.downstream;
    this.cancel();
    downstream.receiveCompletion(completion);
  }
}
