import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Shape, Subscriber } from "../protocol";
import { Guard } from "./guard";
import { Publisher, start } from "./publisher";

/** The class of every built-in publisher, so that call sites see one shape. */
export class Source<Output, Failure, S extends Shape> extends Publisher<Output, Failure, S> {
  /** @internal */
  readonly _start: (subscriber: Subscriber<Output, Failure>) => void;

  /** @internal What it is made of, where that lets an operator do its work in place. See the `fusion` folder. */
  readonly _data: unknown;

  /** @internal */
  constructor(start: (subscriber: Subscriber<Output, Failure>) => void, recipe?: unknown) {
    super(true);
    this._start = start;
    this._data = recipe;
  }

  // The building blocks have a `_trusted` method: they keep the rules and never throw, so they need no guard.
  subscribe<T extends Subscriber<Output, Failure> & { asPublisher(): unknown }>(
    subject: T,
  ): T extends { asPublisher(): unknown } ? AnyCancellable : void;
  subscribe(subscriber: Subscriber<Output, Failure>): void;
  subscribe(subscriber: Subscriber<Output, Failure> & { _trusted?: unknown }): unknown {
    return start(this, this._start, subscriber?._trusted ? subscriber : new Guard(subscriber));
  }
}
