import {
  type BufferOptions,
  checkBufferOptions,
  checkOptionalFunction,
  finished,
  named,
  Producer,
  type Publisher,
  produce,
  refuse,
  runCleanup,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { failureOf } from "../failure-of";
import { interopKeys, type Observer, type Unsubscribable } from "./interop";

/** An observable of RxJS, of the browser, or of any library that has `Symbol.observable`. */
export type ObservableLike<Value> =
  // The compiler infers from a method's last overload, which in RxJS takes callbacks. `forEach` says it plainly.
  | { forEach(next: (value: Value) => void): unknown; subscribe(observer: never): unknown }
  | { subscribe(observer: Observer<Value>): unknown }
  | { [Symbol.observable](): { subscribe(observer: Observer<Value>): unknown } };

/** The options of {@link fromObservable}: those of the queue for values that have to wait, and this. */
export interface FromObservableOptions<Failure = unknown> extends BufferOptions {
  /** Turns the observable's error into a typed failure. Without it the failure type is `unknown`. */
  toFailure?: ((reason: unknown) => Failure) | undefined;
}

interface Foreign {
  subscribe(observer: object, options?: { signal: AbortSignal }): Partial<Unsubscribable> | undefined;
  lift?(operator: { call(subscriber: Unsubscribable, source: Foreign): unknown }): Foreign;
}

function interopMethod(observable: unknown): (() => Foreign) | undefined {
  return interopKeys()
    .map((key) => Object(observable)[key])
    .find((method) => typeof method === "function");
}

class FromObservable<Value, Failure> extends Producer<Value, Failure> {
  private controller: AbortController | undefined = undefined;
  private subscription: Partial<Unsubscribable> | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly observable: unknown,
    private readonly options: FromObservableOptions<Failure> | undefined,
  ) {
    super(downstream, options);
  }

  // A synchronous endless observable never returns its subscription, so each kind is asked for it another way.
  protected override begin(): void {
    const outlet = this.outlet;
    const given = interopMethod(this.observable)?.call(this.observable) ?? (this.observable as Foreign);
    const observer = {
      // The interop proposal's way.
      start: (subscription: Unsubscribable) => this.keep(subscription),
      next: (value: Value) => outlet.send(value),
      error: (reason: unknown) => {
        if (!outlet.ended) outlet.attempt(() => outlet.complete(failureOf(reason, this.options?.toFailure)));
      },
      complete: () => outlet.complete(finished),
    };
    if (typeof given.lift === "function" && "pipe" in given) {
      // RxJS's way: an operator is handed the subscriber before the source runs.
      const call = (subscriber: Unsubscribable, source: Foreign) => {
        this.keep(subscriber);
        source.subscribe(subscriber);
      };
      given.lift({ call }).subscribe(observer);
    } else {
      // The browser's way.
      this.controller = new AbortController();
      this.keep(given.subscribe(observer, { signal: this.controller.signal }));
    }
  }

  protected override release(): void {
    this.controller?.abort();
    this.subscription?.unsubscribe?.();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: "its observable" };
  }

  private keep(subscription: Partial<Unsubscribable> | undefined): void {
    if (subscription === this.subscription) return;
    this.subscription = subscription;
    if (this.outlet.ended) runCleanup(() => this.release());
  }
}

/**
 * Subscribes each subscriber to an observable: RxJS's, the browser's own, or any with `Symbol.observable`. An
 * observable cannot wait, so values without demand are queued as `options` say. Cancelling unsubscribes, also from
 * a synchronous one that is still running.
 *
 * @example
 * ```ts
 * import { of } from "rxjs";
 *
 * fromObservable(of(1, 2)).sink({ value: console.log, failure: console.error });
 * // logs: 1, 2
 * ```
 */
export function fromObservable<Value, Failure>(
  observable: ObservableLike<Value>,
  options: FromObservableOptions<Failure> & { toFailure: (reason: unknown) => Failure },
): Publisher<Value, Failure>;
export function fromObservable<Value>(
  observable: ObservableLike<Value>,
  options?: FromObservableOptions,
): Publisher<Value, unknown>;
export function fromObservable<Value>(
  observable: ObservableLike<Value>,
  options?: FromObservableOptions,
): Publisher<Value, unknown> {
  const { subscribe, sink } = Object(observable);
  // A publisher has `subscribe` too.
  if (!interopMethod(observable) && (typeof subscribe !== "function" || typeof sink === "function")) {
    refuse("fromObservable", "observable", "an observable", observable);
  }
  checkBufferOptions("fromObservable", options);
  checkOptionalFunction("fromObservable", "toFailure", options?.toFailure);
  return named(
    "fromObservable",
    produce((downstream) => new FromObservable(downstream, observable, options)),
  );
}
