import { defect, nobody, reportDefect } from "../blocks/defect";
import { checkDemand } from "../blocks/demand";
import { AnyCancellable } from "../cancelling/any-cancellable";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";

/**
 * Stands between the library and a hand-written subscriber or publisher, so that the stages in between can trust
 * each other. It checks demand, stops exceptions in both directions, and lets go of both sides at the end.
 */
export class Guard<Input, Failure>
  extends AnyCancellable
  implements Subscriber<Input, Failure>, Subscription
{
  _upstream: Subscription = nobody;
  _downstream: Subscriber<Input, Failure>;

  constructor(downstream: Subscriber<Input, Failure>) {
    super();
    this._downstream = downstream;
  }

  receiveSubscription(subscription: Subscription): void {
    try {
      if (this._ended || this._upstream !== nobody) {
        subscription.cancel();
      } else {
        this._upstream = subscription;
        this._downstream.receiveSubscription(this);
      }
    } catch (cause) {
      this._crash(cause);
    }
  }

  receive(value: Input): Demand {
    let more = 0;
    try {
      more = this._downstream.receive(value) ?? 0;
    } catch (cause) {
      this._crash(cause);
    }
    try {
      if (more !== 0) checkDemand("receive", more);
    } catch (cause) {
      this.receiveCompletion(defect(cause));
    }
    return this._ended ? 0 : more;
  }

  receiveCompletion(completion: Completion<Failure>): void {
    const downstream = this._downstream;
    // A defect may be an exception that escaped from a publisher that is still running.
    if (completion.kind !== "defect") this._upstream = nobody;
    this.cancel();
    try {
      downstream.receiveCompletion(completion);
    } catch (cause) {
      reportDefect(cause);
    }
  }

  request(demand: Demand): void {
    checkDemand("request", demand);
    try {
      if (demand) this._upstream.request(demand);
    } catch (cause) {
      this.receiveCompletion(defect(cause));
    }
  }

  override cancel(): void {
    const upstream = this._upstream;
    this._ended = true;
    this._upstream = this._downstream = nobody;
    try {
      upstream.cancel();
    } catch (cause) {
      reportDefect(cause);
    }
    super.cancel();
  }

  /** The subscriber threw, and there is nobody behind it to tell. */
  _crash(cause: unknown): void {
    this.cancel();
    reportDefect(cause);
  }

  /** See `Source.subscribe`. */
  _trusted(): void {}
}
