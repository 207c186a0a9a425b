import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { nobody, runCleanup } from "./defect";

/**
 * A place in a chain of subscriptions. It passes the subscription and the completion down, requests and the
 * cancellation up, and lets go of both neighbours at the end.
 */
export class Link<Output, Failure> implements Subscription {
  /** Does nothing once the stream has ended. */
  protected upstream: Subscription = nobody;
  /** Does nothing once the stream has ended. Read it after any user callback, which may have cancelled. */
  protected downstream: Subscriber<Output, Failure>;

  constructor(downstream: Subscriber<Output, Failure>) {
    this.downstream = downstream;
  }

  receiveSubscription(subscription: Subscription): void {
    this.upstream = subscription;
    this.downstream.receiveSubscription(this);
  }

  receiveCompletion(completion: Completion<unknown>): void {
    // A defect may be an exception that escaped from a publisher that is still running.
    if (completion.kind !== "defect") this.upstream = nobody;
    this.end(completion as Completion<Failure>);
  }

  request(demand: Demand): void {
    this.upstream.request(demand);
  }

  cancel(): void {
    const upstream = this.upstream;
    this.upstream = this.downstream = nobody;
    runCleanup(() => upstream.cancel());
  }

  /** Cancels upstream, then completes downstream. Returns 0, as the demand of the value that ended the stream. */
  protected end(completion: Completion<Failure>): Demand {
    const downstream = this.downstream;
    this.cancel();
    runCleanup(() => downstream.receiveCompletion(completion));
    return 0;
  }

  /** @internal See `Pipeable.subscribe`. */
  _trusted(): void {}
}
