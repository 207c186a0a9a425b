import { CancelBag } from "../cancelling/cancel-bag";
import { discardCompletion } from "../defects/defect";
import { makeLabel } from "../graph/label";
import {
  type Completion,
  type Demand,
  finished,
  type Shape,
  type Subscriber,
  type Subscription,
} from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import type { Hub } from "./hub";

/** A subject of `void` ignores its argument, so its `send` also fits where an event handler is expected. */
type Send<Output> = ((value: Output) => void) & ([Output] extends [void] ? () => void : unknown);

/**
 * A publisher that is told what to emit, by calls or by another publisher. A value sent from inside a handler
 * waits its turn, so every subscriber sees the same order. A subclass may add methods, but `send`, `finish` and
 * `fail` are properties, which a method cannot override.
 */
export abstract class Subject<Output, Failure = never, S extends Shape = Shape>
  extends PlainSource<Output, Failure, S>
  implements Subscriber<Output, Failure>
{
  /** Sends a value to every subscriber. It never throws, works detached, and does nothing after the end. */
  readonly send: Send<Output>;
  /** @internal */
  readonly _hub: Hub<Output, Failure>;
  /** @internal */
  _feeds: CancelBag | undefined = undefined;

  /** @internal */
  constructor(hub: Hub<Output, Failure>, send: (value: Output) => void, replay?: () => Iterable<Output>) {
    super(makeLabel(hub.name), (downstream, label) => hub.add(downstream, label, replay?.()));
    // The fields would hide such a method, and it would never be called.
    const methods: { send?: unknown; finish?: unknown; fail?: unknown } = new.target.prototype;
    if (methods.send || methods.finish || methods.fail) {
      throw new TypeError(
        `${new.target.name}: a method cannot override a subject's send, finish or fail. Give it another name.`,
      );
    }
    this._hub = hub;
    this.send = send as Send<Output>;
  }

  /** Finishes every subscriber, each after the values that wait for it. */
  readonly finish = (): void => this.receiveCompletion(finished);

  /** Fails every subscriber, each after the values that wait for it. */
  readonly fail = (error: Failure): void => this.receiveCompletion({ kind: "failure", error });

  /** The same stream without the means to send to it. */
  asPublisher(): Publisher<Output, Failure, S> {
    return new PlainSource(this._stageLabel, (downstream) => this.subscribe(downstream));
  }

  /** Asks a publisher that feeds it for everything. The feed is cancelled when the subject ends. */
  receiveSubscription(subscription: Subscription): void {
    if (this._hub.completion) {
      subscription.cancel();
      return;
    }
    this._feeds ??= new CancelBag();
    this._feeds.add(subscription);
    subscription.request(Infinity);
  }

  receive(value: Output): Demand {
    this.send(value);
    return 0;
  }

  receiveCompletion(completion: Completion<Failure>): void {
    this._feeds?.cancel();
    if (this._hub.size === 0) discardCompletion(completion);
    this._hub.complete(completion);
  }

  /** @internal */
  _forwardsTo(): Iterable<unknown> {
    return this._hub.outlets;
  }
}
