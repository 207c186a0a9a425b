import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Shape, Subscriber } from "../protocol";
import { type Fed, Publisher } from "./publisher";

declare class BuiltIn<Output, Failure, S extends Shape> extends Publisher<Output, Failure, S> {
  /** @internal */
  constructor(start: (subscriber: Subscriber<Output, Failure>) => void, data?: unknown);

  subscribe<T extends Subscriber<Output, Failure> & Fed>(subject: T): T extends Fed ? AnyCancellable : void;
  subscribe(subscriber: Subscriber<Output, Failure>): void;
}

/** `Publisher` as the library builds one: from a function, not a subclass, so that call sites see one shape. */
export const Source = Publisher as unknown as typeof BuiltIn;
export type Source<Output, Failure, S extends Shape> = BuiltIn<Output, Failure, S>;
