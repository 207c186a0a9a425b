import { nobody } from "../chain/nobody";
import { addDemand } from "../checks/demand";
import { breach, unrequested } from "../defects/breach";
import { defect, discardCompletion } from "../defects/defect";
import { type ChainEnd, checkStack } from "../defects/stack-overflow";
import type { MaybePart, Needed, Reading } from "../graph/part";
import type { Completion, Demand, Ending, Subscriber, Subscription } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { cancelUpstream } from "./cancel-upstream";
import type { InletOwner, Listed } from "./inlet-owner";
import type { Outlet } from "./outlet";

/** Takes what arrives at an {@link Inlet}. An exception from either method becomes the stream's defect. */
export interface Receiver<Input, Failure> {
  value(value: Input): void;
  /** A finish or a failure. A defect goes straight to the outlet. */
  completion(ending: Ending<Failure>): void;
}

function tooEarly(): never {
  throw breach("before it called receiveSubscription");
}

/**
 * One input of a {@link Producer}. It counts what has been asked for and has not arrived, and can be asked or
 * cancelled at any time, also before it is connected. When all that was asked for has arrived it wakes the outlet.
 * A value that was not asked for is a defect, since its owner may have no room for it.
 */
export class Inlet<in Input, in Failure = never> implements Subscriber<Input, Failure> {
  /** Asked for and not yet received. Read it; the inlet keeps it. */
  outstanding: Demand = 0;
  private upstream: Subscription = nobody;
  private receiver: Receiver<Input, Failure> | undefined;
  /** Looked up once, since the look-up meets every class of receiver. */
  private value: Receiver<Input, Failure>["value"] = tooEarly;
  private readonly outlet: Pick<Outlet<never>, "complete" | "wake">;
  /** Set while it is in the list of its outlet or junction: from its subscription until it closes. */
  private owner: InletOwner | undefined = undefined;
  private readonly needed: Needed | undefined;
  /** @internal */
  _previousInlet: Listed | undefined = undefined;
  /** @internal */
  _nextInlet: Listed | undefined = undefined;
  /** @internal */
  readonly _chainEnd: ChainEnd;

  /**
   * @param outlet - Its producer's outlet, or its `Junction`.
   * @param needed - For an input that is not needed whenever it has been asked. `share` reads it to tell a circle of
   * waits from a slow branch.
   */
  constructor(
    outlet: Pick<Outlet<never>, "complete" | "wake">,
    receiver: Receiver<Input, Failure>,
    needed?: Needed,
  ) {
    this.outlet = outlet;
    this.receiver = receiver;
    this.needed = needed;
    this._chainEnd = (outlet as MaybePart)._chainEnd ?? outlet;
  }

  /** Whether the input has completed or been cancelled. */
  get closed(): boolean {
    return this.receiver === undefined;
  }

  /** Subscribes, unless already cancelled. Ask first, so that a source that pushes at once finds demand. */
  connect(publisher: Publisher<Input, Failure>): void {
    if (this.receiver !== undefined) publisher.subscribe(this);
  }

  /** Asks for as many values as it takes to have `target` outstanding. */
  topUp(target: Demand): void {
    const outstanding = this.outstanding;
    if (target > outstanding) {
      const more = addDemand(target - outstanding, 0);
      this.outstanding = addDemand(outstanding, more);
      this.upstream.request(more);
      this.owner?._tellWatchers();
    }
  }

  cancel(): void {
    const upstream = this.upstream;
    this.close();
    if (upstream !== nobody) cancelUpstream(upstream);
  }

  receiveSubscription(subscription: Subscription): void {
    if (this.receiver === undefined) {
      subscription.cancel();
      return;
    }
    // A publisher that throws once it has subscribed is followed by `nobody`, and still has to be cancelled.
    if (subscription !== nobody) this.upstream = subscription;
    this.value = this.receiver.value;
    if (this.owner === undefined && (this.outlet as MaybePart)._readPart) {
      this.owner = this.outlet as object as InletOwner;
      this.owner._addInlet(this);
    }
    if (this.outstanding > 0) subscription.request(this.outstanding);
    this.owner?._tellWatchers();
  }

  receive(value: Input): Demand {
    const receiver = this.receiver;
    if (receiver === undefined) return 0;
    const counting = this.outstanding !== Infinity;
    try {
      if (counting && this.outstanding-- === 0) throw unrequested();
      this.value.call(receiver, value);
    } catch (cause) {
      this.crash(cause);
    }
    if (counting && this.outstanding === 0) this.outlet.wake();
    return 0;
  }

  receiveCompletion(completion: Completion<Failure>): void {
    const { receiver, owner } = this;
    // A defect may be an exception that escaped from a publisher that is still running.
    if (completion.kind === "defect") {
      checkStack(this._chainEnd, completion.cause);
      this.cancel();
    } else this.close();
    try {
      if (receiver === undefined) discardCompletion(completion);
      else if (completion.kind === "defect") this.outlet.complete(completion);
      else receiver.completion(completion);
    } catch (cause) {
      this.crash(cause);
    }
    owner?._tellWatchers();
  }

  /** @internal */
  _readPart(): Reading {
    return {
      upstream: [this.upstream],
      downstream: [this.outlet],
      demand: this.outstanding,
      needed: this.needed,
    };
  }

  private crash(cause: unknown): void {
    checkStack(this._chainEnd, cause);
    this.outlet.complete(defect(cause));
  }

  private close(): void {
    this.owner?._removeInlet(this);
    this.receiver = this.owner = undefined;
    this.upstream = nobody;
  }
}
