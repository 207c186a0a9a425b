import type { AnyCancellable } from "../cancelling/any-cancellable";
import { Guard } from "../chain/guard";
import { refuse } from "../checks/checks";
import { ASSIGN_BAG, shared } from "../copies";
import { type Label, makeLabel } from "../graph/label";
import type { Shape, Subscriber } from "../protocol";
import type { CannotFail, Writable } from "./hints";
import { iterate } from "./iterate";
import { loggedAsChain } from "./logging";
import { Pipeable } from "./pipeable";
import { checkSinkHandlers, type SinkHandlers, sink } from "./sink";
import { connect, guarded } from "./subscribe";
import type { Fed, Subscribing } from "./subscriber-types";

/** What `assign` writes to. A published property brings the bag of its object. */
type Target = object & { [ASSIGN_BAG]?: Set<AnyCancellable> };

type PassHandler = "This stream can fail. Pass sink a failure handler: sink({ value, failure }).";
type NeedsHandler = CannotFail<PassHandler>;
/** TypeScript 7 explains only the last overload, so that has the sentence too, in a type that no value fits. */
type OrAdvice<F> = [F] extends [never] ? never : PassHandler & { value: never };
type NeedsRecovery =
  CannotFail<"This stream can fail, and assign has no failure handler. Add replaceError() or catchError() before it.">;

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
> extends /* @__PURE__ */ loggedAsChain(Pipeable) {
  /** Carries the type parameters for the compiler. It does not exist at run time. */
  declare readonly "~types": { readonly output: Output; readonly failure: Failure; readonly shape: S };

  /** @internal Each class of `Source` sets it itself: a store here would meet them all, and be slow. */
  declare _stageLabel: Label;

  constructor();
  /** @internal */
  constructor(maker: "library");
  constructor(maker?: "library") {
    super();
    if (maker !== "library") guardSubclass(this);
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
  abstract subscribe(subscriber: Subscribing<Output, Failure>): void;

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
    this: NeedsHandler & Publisher<O, never>,
    handlers?: ((value: O) => void) | SinkHandlers<O, never>,
  ): AnyCancellable;
  sink<O, F>(
    this: Publisher<O, F>,
    handlers: (SinkHandlers<O, F> & { failure: (error: F) => void }) | OrAdvice<F>,
  ): AnyCancellable;
  sink(handlers: ((value: Output) => void) | SinkHandlers<Output, Failure> = {}): AnyCancellable {
    if (typeof handlers === "function") return sink("sink", this, { value: handlers });
    checkSinkHandlers(typeof handlers === "object" && handlers ? handlers : { value: handlers });
    return sink("sink", this, handlers);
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
  assign<T, Members = unknown>(
    this: NeedsRecovery & Publisher<NoInfer<T>, never>,
    published: Publisher<unknown> & { value: T } & Writable<Members, "value">,
  ): AnyCancellable;
  assign<T extends object, K extends keyof T, Members = unknown>(
    this: NeedsRecovery & Publisher<NoInfer<T[K]>, never>,
    object: T & Writable<Members, K>,
    key: K,
  ): AnyCancellable;
  assign(this: Publisher<unknown>, target: Target, key: PropertyKey = "value"): AnyCancellable {
    if (Object(target) !== target) refuse("assign", "target", "an object", target);
    return sink(
      "assign",
      this,
      { value: (value) => ((target as Record<PropertyKey, unknown>)[key] = value) },
      target[ASSIGN_BAG],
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

/** Puts the `subscribe` of a hand-written subclass behind a guard of its own. */
function guardSubclass(publisher: Publisher<unknown, unknown>): void {
  publisher._stageLabel = makeLabel(publisher.constructor.name || undefined);
  const own: (subscriber: Subscriber<unknown, unknown>) => void = publisher.subscribe;
  const source = { _startStream: (guard: Subscriber<unknown, unknown>) => own.call(publisher, guard) };
  (publisher as { subscribe: unknown }).subscribe = (given: Subscriber<unknown, unknown>) => {
    const subscriber = guarded(given);
    const label = publisher._stageLabel;
    shared().tracer?.subscribing(subscriber);
    connect(source, new Guard(subscriber, label), label);
    return subscriber;
  };
}
