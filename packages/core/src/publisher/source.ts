import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Shape, Subscriber } from "../protocol";
import type { Guard } from "./guard";
import { guard, Publisher, start } from "./publisher";

/** The class of every built-in publisher, so that call sites see one shape. */
export class Source<Output, Failure, S extends Shape> extends Publisher<Output, Failure, S> {
  /** @internal */
  readonly _start: (subscriber: Subscriber<Output, Failure>) => void;

  /** @internal */
  constructor(start: (subscriber: Subscriber<Output, Failure>) => void) {
    super(true);
    this._start = start;
  }

  // The building blocks have a `_trusted` method: they keep the rules and never throw, so they need no guard.
  subscribe<T extends Subscriber<Output, Failure> & { asPublisher(): unknown }>(
    subject: T,
  ): T extends { asPublisher(): unknown } ? AnyCancellable : void;
  subscribe(subscriber: Subscriber<Output, Failure>): void;
  subscribe(subscriber: Subscriber<Output, Failure>): AnyCancellable {
    const trusted = subscriber as Guard<Output, Failure> | undefined;
    return start(this, this._start, trusted?._trusted ? trusted : guard(subscriber));
  }
}
