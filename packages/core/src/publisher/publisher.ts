import { refuse } from "../blocks/checks";
import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Shape, Subscriber } from "../protocol";
import { Guard } from "./guard";
import { iterate } from "./iterate";
import { Pipeable, type Start } from "./pipeable";
import { type SinkHandlers, sink } from "./sink";

/** What `assign` writes to. A published property brings the bag of its object. */
type Target = object & { _bag?: Set<AnyCancellable> };

/** What a subject has beyond being a subscriber. */
export interface Fed {
  asPublisher(): unknown;
}

/**
 * A stream of values that are sent as a subscriber asks for them. `Failure` is how it can fail, and `S` lists
 * what it might do: be empty, emit many, be late.
 *
 * Subclass it and implement `subscribe` to write one by hand. Bad requests never reach the subclass, nothing that
 * it sends after a cancellation reaches the subscriber, and an exception from it becomes a defect.
 *
 * @example
 * ```ts
 * class Greeting extends Publisher<string, never, never> {
 *   subscribe(subscriber: Subscriber<string>) {
 *     just("hello").subscribe(subscriber);
 *   }
 * }
 * new Greeting().sink(console.log);
 * // logs: hello
 * ```
 */
export abstract class Publisher<
  out Output,
  out Failure = never,
  out S extends Shape = Shape,
> extends Pipeable {
  /** Carries the type parameters for the compiler. It does not exist at run time. */
  declare readonly "~types": { readonly output: Output; readonly failure: Failure; readonly shape: S };

  /** @internal What it is made of, where that lets an operator do its work in place. See the `fusion` folder. */
  readonly _data: unknown;

  constructor();
  /** @internal Without `start`, this is a hand-written subclass, whose `subscribe` is put behind a guard. */
  constructor(start: Start, data?: unknown);
  constructor(start?: Start, data?: unknown) {
    super();
    this._start = start ?? this.subscribe;
    this._data = data;
    if (!start) (this as Pipeable).subscribe = (subscriber) => super.subscribe(new Guard(subscriber));
  }

  /**
   * Feeds a subject with every value and the completion. Cancelling the result stops the feed and leaves the
   * subject open.
   */
  // The condition always holds for callers. It is what lets a subclass declare `subscribe` as returning nothing.
  abstract override subscribe<T extends Subscriber<Output, Failure> & Fed>(
    subject: T,
  ): T extends Fed ? AnyCancellable : void;
  /** Starts a stream for `subscriber`, which is sent nothing but its subscription until it asks. */
  abstract override subscribe(subscriber: Subscriber<Output, Failure>): void;

  /**
   * Subscribes with unlimited demand. A publisher that can fail needs a `failure` handler. An exception from a
   * handler cancels the subscription and goes to the defect handler.
   *
   * @example
   * ```ts
   * just(1).sink(console.log);
   * fail("offline").sink({ failure: (reason) => console.log(reason) });
   * // logs: 1, offline
   * ```
   */
  sink<O>(
    this: Publisher<O, never>,
    handlers?: ((value: O) => void) | SinkHandlers<O, never>,
  ): AnyCancellable;
  sink<O, F>(
    this: Publisher<O, F>,
    handlers: SinkHandlers<O, F> & { failure: (error: F) => void },
  ): AnyCancellable;
  sink(handlers: ((value: Output) => void) | SinkHandlers<Output, Failure> = {}): AnyCancellable {
    return sink(this, typeof handlers === "object" ? handlers : { value: handlers });
  }

  /**
   * Writes each value to a published property, until its object is disposed, or to any object's property. Only
   * for publishers that cannot fail.
   *
   * @example
   * ```ts
   * const label = { text: "" };
   * just("ready").assign(label, "text");
   * console.log(label.text);
   * // logs: ready
   * ```
   */
  assign<T>(this: Publisher<NoInfer<T>, never>, published: Publisher<unknown> & { value: T }): AnyCancellable;
  assign<T extends object, K extends keyof T>(
    this: Publisher<NoInfer<T[K]>, never>,
    object: T,
    key: K,
  ): AnyCancellable;
  assign(this: Publisher<unknown>, target: Target, key: PropertyKey = "value"): AnyCancellable {
    if (!target) refuse("assign", "target", "an object", target);
    return sink(
      this,
      { value: (value) => ((target as Record<PropertyKey, unknown>)[key] = value) },
      target._bag,
    );
  }

  /**
   * Asks for one value per turn of a `for await` loop. A failure or defect is thrown, and leaving the loop cancels.
   *
   * @example
   * ```ts
   * for await (const n of range(0, Infinity)) {
   *   if (n === 2) break;
   *   console.log(n);
   * }
   * // logs: 0, 1
   * ```
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<Output> {
    return iterate(this);
  }
}
