import { type ChainEnd, checkStack } from "../defects/stack-overflow";
import type { Label } from "../graph/label";
import type { Reading } from "../graph/part";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { nobody } from "./nobody";

/**
 * A place in a chain of subscriptions. It passes the subscription and the completion down, requests and the
 * cancellation up, and lets go of both neighbours at the end.
 */
export class Link<Output, Failure> implements Subscription {
  /** Does nothing once the stream has ended. */
  protected upstream: Subscription = nobody;
  /** Does nothing once the stream has ended. Read it after any user callback, which may have cancelled. */
  protected downstream: Subscriber<Output, Failure>;
  /** @internal Each subclass sets these two itself: a store here would meet them all, and be slow. */
  declare _stageLabel: Label | undefined;
  /** @internal */
  declare _chainEnd: ChainEnd | undefined;

  constructor(downstream: Subscriber<Output, Failure>) {
    this.downstream = downstream;
  }

  receiveSubscription(subscription: Subscription): void {
    // A publisher that throws once it has subscribed is followed by `nobody`, and still has to be cancelled.
    if (subscription !== nobody) this.upstream = subscription;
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
    upstream.cancel();
  }

  /** Cancels upstream, then completes downstream. Returns 0, as the demand of the value that ended the stream. */
  protected end(completion: Completion<Failure>): Demand {
    if (completion.kind === "defect") checkStack(this._chainEnd, completion.cause);
    const downstream = this.downstream;
    this.cancel();
    downstream.receiveCompletion(completion);
    return 0;
  }

  /** @internal */
  _readPart(): Reading {
    return {
      label: this._stageLabel,
      upstream: this.upstream === nobody ? [] : [this.upstream],
      downstream: [this.downstream],
      ended: this.downstream === nobody,
    };
  }

  /** @internal Keeps Vue's `reactive` and its like from wrapping a running stage in a proxy. */
  get [Symbol.toStringTag](): string {
    return "Subscription";
  }
}
