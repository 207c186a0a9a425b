import type { Completion, Demand, Ending, Subscriber, Subscription } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { defect, discardCompletion, nobody } from "./defect";
import { addDemand } from "./demand";
import type { Outlet } from "./outlet";

/** Takes what arrives at an {@link Inlet}. An exception from either method becomes the stream's defect. */
export interface Receiver<Input, Failure> {
  value(value: Input): void;
  /** A finish or a failure. A defect goes straight to the outlet. */
  completion(ending: Ending<Failure>): void;
}

function breach(what: string): never {
  throw new Error(`A publisher sent a value ${what}. To push values whenever they come, use \`create\`.`);
}

const tooEarly = () => breach("before it called receiveSubscription");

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

  constructor(outlet: Pick<Outlet<never>, "complete" | "wake">, receiver: Receiver<Input, Failure>) {
    this.outlet = outlet;
    this.receiver = receiver;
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
    }
  }

  cancel(): void {
    const upstream = this.upstream;
    this.receiver = undefined;
    this.upstream = nobody;
    upstream.cancel();
  }

  receiveSubscription(subscription: Subscription): void {
    if (this.receiver === undefined) {
      subscription.cancel();
      return;
    }
    this.upstream = subscription;
    this.value = this.receiver.value;
    if (this.outstanding > 0) subscription.request(this.outstanding);
  }

  receive(value: Input): Demand {
    const receiver = this.receiver;
    if (receiver === undefined) return 0;
    const counting = this.outstanding !== Infinity;
    try {
      if (counting && this.outstanding-- === 0) breach("that was not requested");
      this.value.call(receiver, value);
    } catch (cause) {
      this.outlet.complete(defect(cause));
    }
    if (counting && this.outstanding === 0) this.outlet.wake();
    return 0;
  }

  receiveCompletion(completion: Completion<Failure>): void {
    const receiver = this.receiver;
    this.receiver = undefined;
    this.upstream = nobody;
    try {
      if (receiver === undefined) discardCompletion(completion);
      else if (completion.kind === "defect") this.outlet.complete(completion);
      else receiver.completion(completion);
    } catch (cause) {
      this.outlet.complete(defect(cause));
    }
  }

  /** @internal See `Pipeable.subscribe`. */
  _trusted(): void {}
}
