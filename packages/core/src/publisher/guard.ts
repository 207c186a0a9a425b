import { checkFunction } from "../blocks/checks";
import { defect, nobody, reportDefect, runCleanup } from "../blocks/defect";
import { checkDemand } from "../blocks/demand";
import { Link } from "../blocks/link";
import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Demand, Subscriber, Subscription } from "../protocol";

/**
 * Stands between the library and a hand-written subscriber or publisher, so that the stages in between can trust
 * each other. It checks demand and stops exceptions in both directions. It is also what users hold to cancel.
 */
export class Guard<Input, Failure>
  extends Link<Input, Failure>
  implements Subscriber<Input, Failure>, AnyCancellable
{
  _cleanups: (() => void)[] | undefined = [];
  /** The value handler of a `sink`, until the end. */
  _handle: ((value: Input) => void) | undefined;

  /** @param handle - Takes the values in place of `downstream`, which saves `sink` a polymorphic call for each. */
  constructor(downstream: Subscriber<Input, Failure>, handle?: (value: Input) => void) {
    super(downstream);
    this._handle = handle;
    checkFunction("subscribe", "receive", downstream?.receive);
  }

  override receiveSubscription(subscription: Subscription): void {
    try {
      if (this.downstream === nobody || this.upstream !== nobody) subscription.cancel();
      else super.receiveSubscription(subscription);
    } catch (cause) {
      this.cancel();
      reportDefect(cause);
    }
  }

  receive(value: Input): Demand {
    const handle = this._handle;
    let more = 0;
    try {
      if (handle) handle(value);
      else more = this.downstream.receive(value) ?? 0;
    } catch (cause) {
      this.cancel();
      reportDefect(cause);
    }
    try {
      if (more !== 0) checkDemand("receive", more);
    } catch (cause) {
      return this.end(defect(cause));
    }
    return more;
  }

  override request(demand: Demand): void {
    checkDemand("request", demand);
    try {
      if (demand) this.upstream.request(demand);
    } catch (cause) {
      this.end(defect(cause));
    }
  }

  override cancel(): void {
    const cleanups = this._cleanups;
    this._cleanups = this._handle = undefined;
    super.cancel();
    cleanups?.forEach(runCleanup);
  }

  store(bag: { add(cancellable: AnyCancellable): unknown }): this {
    bag.add(this);
    return this;
  }

  [Symbol.dispose](): void {
    this.cancel();
  }
}
