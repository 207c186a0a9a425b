import {
  checkPublisher,
  type Demand,
  lift,
  onAbort,
  operator,
  type Publisher,
  Relay,
  reportDefect,
} from "@sluice/core";
import { interopKeys, type Observer, type Unsubscribable } from "./interop";

/** What {@link toObservable} gives. */
export interface InteropObservable<Value> {
  subscribe(
    observer?: Partial<Observer<Value>> | ((value: Value) => void),
    options?: { signal?: AbortSignal | undefined },
  ): Unsubscribable;
  [Symbol.observable](): InteropObservable<Value>;
}

/** RxJS's and the browser's subscribers say when they have had enough, which is how a synchronous source stops. */
type ForeignObserver<Value> = Partial<Observer<Value>> & {
  closed?: boolean;
  start?(subscription: Unsubscribable): void;
};

type NativeObservable = new (
  body: (subscriber: Observer<unknown> & { signal: AbortSignal }) => void,
) => object;

/** Stands for the observer among the stages of a pipeline. */
class Observed<Value> extends Relay<Value, unknown> {
  protected value(value: Value): Demand {
    return this.downstream.receive(value);
  }
}

function observed<Value>(upstream: Publisher<Value, unknown>): Publisher<Value, unknown> {
  return lift(upstream, (downstream) => new Observed(downstream));
}

function observe<Value>(
  publisher: Publisher<Value, unknown>,
  observer: ForeignObserver<Value>,
  signal: AbortSignal | undefined,
): Unsubscribable {
  const controller = new AbortController();
  const unsubscribe = () => {
    unwatch?.();
    controller.abort();
  };
  const unwatch = signal && onAbort(signal, unsubscribe);
  const fail = (error: unknown) => {
    unwatch?.();
    if (observer.error) observer.error(error);
    else reportDefect(error);
  };
  const subscription = { unsubscribe };
  observer.start?.(subscription);
  if (signal?.aborted || observer.closed) unsubscribe();
  publisher.sink({
    value(value) {
      observer.next?.(value);
      if (observer.closed) unsubscribe();
    },
    failure: fail,
    defect: fail,
    finished() {
      unwatch?.();
      observer.complete?.();
    },
    signal: controller.signal,
  });
  return subscription;
}

/** The browser accepts no observable but its own. */
function nativeObservable(publisher: Publisher<unknown, unknown>): object | undefined {
  const Native = (globalThis as { Observable?: NativeObservable }).Observable;
  if (Native?.prototype?.[Symbol.toStringTag] !== "Observable") return undefined;
  const make = () => new Native((subscriber) => void observe(publisher, subscriber, subscriber.signal));
  const observable = make();
  // Those who observe one of the browser's at the same time share one run, so each operator starts from a new one.
  for (const [name, method] of Object.entries(Native.prototype)) {
    if (typeof method !== "function") continue;
    const value = (...values: unknown[]) => method.apply(make(), values);
    Object.defineProperty(observable, name, { value, writable: true, configurable: true });
  }
  return observable;
}

/**
 * Gives a publisher as an observable, which RxJS's `from` and other libraries accept. Where the platform has its own
 * `Observable`, the result is one. An observer cannot set a pace, so each asks for everything. Failures and defects
 * both reach `error`. Without an argument it is a last step for `pipe`.
 *
 * @example
 * ```ts
 * import * as rx from "rxjs";
 *
 * rx.from(toObservable(range(1, Infinity)))
 *   .pipe(rx.take(2))
 *   .subscribe(console.log);
 * // logs: 1, 2
 * ```
 */
export function toObservable(): <Value>(publisher: Publisher<Value, unknown>) => InteropObservable<Value>;
export function toObservable<Value>(publisher: Publisher<Value, unknown>): InteropObservable<Value>;
export function toObservable<Value>(...given: [Publisher<Value, unknown>?]): unknown {
  if (given.length === 0) return toObservable;
  const upstream = given[0] as Publisher<Value, unknown>;
  checkPublisher("toObservable", "publisher", upstream);
  const publisher = operator("toObservable", observed<Value>)(upstream);
  const subscribe: InteropObservable<Value>["subscribe"] = (observer = {}, options) =>
    observe(publisher, typeof observer === "function" ? { next: observer } : observer, options?.signal);

  const observable = nativeObservable(publisher) ?? {};
  for (const key of interopKeys()) Object.assign(observable, { [key]: () => observable });
  return Object.assign(observable, { subscribe });
}
