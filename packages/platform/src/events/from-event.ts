import {
  type BufferOptions,
  checkBufferOptions,
  create,
  onAbort,
  type Publisher,
  refuse,
} from "@sluice/core";

/** The options of {@link fromEvent}: those of a listener, and those of the queue for events that have to wait. */
export interface FromEventOptions extends BufferOptions {
  capture?: boolean | undefined;
  passive?: boolean | undefined;
  /** Finishes after the first event. */
  once?: boolean | undefined;
  /** Finishes when this aborts. */
  signal?: AbortSignal | undefined;
}

/** What {@link fromEvent} needs of an `EventTarget`. */
export interface EventTargetLike<E = Event> {
  addEventListener(type: string, listener: (event: E) => void, options?: object): void;
  removeEventListener(type: string, listener: (event: E) => void, options?: object): void;
}

/** What {@link fromEvent} needs of an `EventEmitter`. */
export interface EventEmitterLike {
  on(type: string | symbol, listener: (value: unknown) => void): unknown;
  off(type: string | symbol, listener: (value: unknown) => void): unknown;
}

/** The event that a target gives for a type: what its `on…` property takes, or else `Event`. */
export type EventOf<Target, Type extends string> = Target extends {
  [Key in `on${Type}`]: ((event: infer E) => unknown) | null;
}
  ? [Extract<E, Event>] extends [never]
    ? Event
    : Extract<E, Event>
  : Event;

/**
 * Emits the events of an `EventTarget`, or the first argument of those of an `EventEmitter`. Each subscriber
 * listens from when it subscribes. Events cannot wait, so those without demand are queued as `options` say.
 *
 * @example
 * ```ts
 * const target = new EventTarget();
 * const listening = fromEvent(target, "ping").sink((event) => console.log(event.type));
 * target.dispatchEvent(new Event("ping"));
 * listening.cancel();
 * // logs: ping
 * ```
 */
export function fromEvent<Target extends EventTargetLike, Type extends string>(
  target: Target,
  type: Type,
  options?: FromEventOptions,
): Publisher<EventOf<Target, Type>>;
export function fromEvent<Value = unknown>(
  target: EventTargetLike<Value> | EventTargetLike | EventEmitterLike,
  type: string | symbol,
  options?: FromEventOptions,
): Publisher<Value>;
export function fromEvent(
  target: EventTargetLike | EventEmitterLike,
  type: string | symbol,
  options?: FromEventOptions,
): Publisher<unknown> {
  const either = target as EventTargetLike & EventEmitterLike;
  const isTarget = typeof either?.addEventListener === "function";
  if (!isTarget && (typeof either?.on !== "function" || typeof either.off !== "function")) {
    refuse("fromEvent", "target", "an EventTarget or an EventEmitter", target);
  }
  if (typeof type !== "string" && (isTarget || typeof type !== "symbol")) {
    refuse("fromEvent", "type", "the name of an event", type);
  }
  checkBufferOptions("fromEvent", options);
  const { capture = false, passive, once, signal } = options ?? {};
  if (signal !== undefined && typeof signal?.aborted !== "boolean") {
    refuse("fromEvent", "signal", "an AbortSignal", signal);
  }
  // Browsers choose `passive` by target and type when it is left out.
  const flags = passive === undefined ? { capture } : { capture, passive };

  return create(({ send, finish }) => {
    if (signal?.aborted) return finish();
    let heard = false;
    const listener = (value: unknown) => {
      // The subscriber may raise the event again before the finish.
      if (once && heard) return;
      heard = true;
      send(value);
      if (once) finish();
    };
    if (isTarget) either.addEventListener(type as string, listener, flags);
    else either.on(type, listener);
    const unwatch = signal && onAbort(signal, finish);
    return () => {
      unwatch?.();
      if (isTarget) either.removeEventListener(type as string, listener, flags);
      else either.off(type, listener);
    };
  }, options);
}
