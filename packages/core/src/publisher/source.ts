import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Label } from "../graph/label";
import type { Shape, Subscriber } from "../protocol";
import { Publisher } from "./publisher";
import { connect, guarded } from "./subscribe";
import type { Fed, Subscribing } from "./subscriber-types";

/** A publisher that the library made. It keeps the rules, so it needs no guard behind it. */
export abstract class Source<Output, Failure, S extends Shape> extends Publisher<Output, Failure, S> {
  /** @internal Starts a stream for a subscriber that keeps the rules and never throws. `label` is for its stage. */
  abstract _startStream(downstream: Subscriber<Output, Failure>, label: Label): void;

  subscribe<T extends Subscriber<Output, Failure> & Fed>(subject: T): T extends Fed ? AnyCancellable : void;
  subscribe(subscriber: Subscribing<Output, Failure>): void;
  subscribe(given: Subscribing<Output, Failure>): unknown {
    const subscriber = guarded(given as Subscriber<Output, Failure>);
    connect(this, subscriber, this._stageLabel);
    return subscriber;
  }
}

type Start<Output, Failure> = (downstream: Subscriber<Output, Failure>, label: Label) => void;

/** A source whose streams a function starts. Nearly all publishers are of this class, which keeps calls on them fast. */
export class PlainSource<Output, Failure, S extends Shape> extends Source<Output, Failure, S> {
  /** @internal */
  readonly _startStream: Start<Output, Failure>;
  /** @internal Its values, if it has them in an array and finishes after them. */
  readonly _valuesAtHand: readonly Output[] | undefined;

  /** @internal */
  constructor(label: Label, start: Start<Output, Failure>, valuesAtHand?: readonly Output[]) {
    super("library");
    this._stageLabel = label;
    this._startStream = start;
    this._valuesAtHand = valuesAtHand;
  }
}

export function valuesAtHand<Output>(publisher: Publisher<Output, unknown>): readonly Output[] | undefined {
  return (publisher as Partial<PlainSource<Output, unknown, Shape>>)._valuesAtHand;
}
