import { onAbort } from "../blocks/abort";
import { checkFunction, checkOptionalFunction, refuse } from "../blocks/checks";
import { nobody } from "../blocks/defect";
import type { AnyCancellable } from "../cancelling/any-cancellable";
import type { Shape, Subscriber } from "../protocol";
import { Guard } from "./guard";
import { iterate } from "./iterate";
import { Pipeable } from "./pipeable";
import { Sink, type SinkHandlers } from "./sink";

/** What a subject has beyond being a subscriber. */
interface Fed {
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

  constructor();
  /** @internal For `Source`, which guards itself. */
  constructor(builtIn: true);
  constructor(builtIn?: true) {
    super();
    if (builtIn) return;
    const handWritten = this.subscribe;
    this.subscribe = (subscriber: Subscriber<Output, Failure>) => start(this, handWritten, guard(subscriber));
  }

  /**
   * Feeds a subject with every value and the completion. Cancelling the result stops the feed and leaves the
   * subject open.
   */
  // The condition always holds for callers. It is what lets a subclass declare `subscribe` as returning nothing.
  abstract subscribe<T extends Subscriber<Output, Failure> & Fed>(
    subject: T,
  ): T extends Fed ? AnyCancellable : void;
  /** Starts a stream for `subscriber`, which is sent nothing but its subscription until it asks. */
  abstract subscribe(subscriber: Subscriber<Output, Failure>): void;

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
  sink(given: ((value: Output) => void) | SinkHandlers<Output, Failure> = {}): AnyCancellable {
    const handlers = typeof given === "function" ? { value: given } : given;
    if (Object(handlers) !== handlers) refuse("sink", "handlers", "a function or an object", handlers);
    checkOptionalFunction("sink", "value", handlers.value);
    checkOptionalFunction("sink", "failure", handlers.failure);
    checkOptionalFunction("sink", "finished", handlers.finished);
    checkOptionalFunction("sink", "defect", handlers.defect);
    const sink = new Sink(handlers);
    const signal = handlers.signal;
    if (signal?.aborted) {
      sink.cancel();
    } else {
      if (signal) sink._onEnd(onAbort(signal, sink.cancel.bind(sink)));
      this.subscribe(sink);
    }
    return sink;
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
  assign(this: Publisher<unknown>, object: object, key?: PropertyKey): AnyCancellable {
    const target = object as Record<PropertyKey, unknown> & { _bag?: Set<AnyCancellable> };
    if (Object(target) !== target || (key === undefined && !("value" in target))) {
      refuse("assign", "target", "a published property, or an object and a key", target);
    }
    const sink = new Sink({
      value(value) {
        target[key ?? "value"] = value;
      },
    });
    // Stored first, so that disposing also stops a synchronous source.
    target._bag?.add(sink);
    if (!sink._ended) this.subscribe(sink);
    return sink;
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

/** Puts a guard in front of a subscriber. */
export function guard<Output, Failure>(subscriber: Subscriber<Output, Failure>): Guard<Output, Failure> {
  checkFunction("subscribe", "subscriber.receive", subscriber?.receive);
  return new Guard(subscriber);
}

/** Runs a publisher's way of subscribing. An exception from it reaches the subscriber as a defect. */
export function start<Output, Failure>(
  publisher: unknown,
  subscribe: (subscriber: Subscriber<Output, Failure>) => void,
  subscriber: Guard<Output, Failure>,
): AnyCancellable {
  try {
    subscribe.call(publisher, subscriber);
  } catch (cause) {
    subscriber.receiveSubscription(nobody);
    subscriber.receiveCompletion({ kind: "defect", cause });
  }
  return subscriber;
}
