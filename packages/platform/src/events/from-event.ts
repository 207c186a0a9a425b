import {
  type BufferOptions,
  checkBufferOptions,
  finished,
  named,
  onAbort,
  Producer,
  type Publisher,
  produce,
  refuse,
  type StageStatus,
  type Subscriber,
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

/** What a target with both kinds of listener gives for a type: what its `on…` property takes, or else `unknown`. */
export type EmittedBy<Target, Type extends string> = Target extends EventTarget
  ? EventOf<Target, Type>
  : Target extends { [Key in `on${Type}`]: ((event: infer E) => unknown) | null }
    ? E
    : unknown;

/** Adds a listener, and gives the function that removes it. */
type Listen = (listener: (value: unknown) => void) => () => void;

/** An emitter may imitate an `EventTarget` for only the types that have an `on…` property, as those of `ws` do. */
function listenerFor(
  target: EventTargetLike & EventEmitterLike,
  type: string | symbol,
  flags: object,
): Listen {
  const isEmitter = typeof target?.on === "function" && typeof target.off === "function";
  const isTarget =
    typeof target?.addEventListener === "function" &&
    (!isEmitter || (typeof type === "string" && (`on${type}` in target || "dispatchEvent" in target)));
  if (!isTarget && !isEmitter) refuse("fromEvent", "target", "an EventTarget or an EventEmitter", target);
  if (typeof type !== "string" && (isTarget || typeof type !== "symbol")) {
    refuse("fromEvent", "type", "the name of an event", type);
  }
  return (listener) => {
    if (isTarget) target.addEventListener(type as string, listener, flags);
    else target.on(type, listener);
    return () =>
      isTarget ? target.removeEventListener(type as string, listener, flags) : target.off(type, listener);
  };
}

class FromEvent extends Producer<unknown> {
  private stop: (() => void) | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    downstream: Subscriber<unknown>,
    private readonly listen: Listen,
    private readonly options: FromEventOptions | undefined,
  ) {
    super(downstream, options);
  }

  protected override begin(): void {
    const outlet = this.outlet;
    const { once, signal } = this.options ?? {};
    const finish = () => outlet.complete(finished);
    if (signal?.aborted) {
      finish();
      return;
    }
    if (signal) this.unwatch = onAbort(signal, finish);
    let heard = false;
    this.stop = this.listen((value) => {
      // The subscriber may raise the event again before the finish.
      if (once && heard) return;
      heard = true;
      outlet.send(value);
      if (once) finish();
    });
    // Some emitters call a new listener at once.
    if (outlet.ended) this.stop();
  }

  protected override release(): void {
    this.unwatch?.();
    this.stop?.();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: "an event" };
  }
}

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
export function fromEvent<
  Target extends EventEmitterLike & { addEventListener: unknown },
  Type extends string,
>(target: Target, type: Type, options?: FromEventOptions): Publisher<EmittedBy<Target, Type>>;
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
  checkBufferOptions("fromEvent", options);
  const { capture = false, passive, signal } = options ?? {};
  if (signal !== undefined && typeof signal?.aborted !== "boolean") {
    refuse("fromEvent", "signal", "an AbortSignal", signal);
  }
  // Browsers choose `passive` by target and type when it is left out.
  const flags = passive === undefined ? { capture } : { capture, passive };
  const listen = listenerFor(target as EventTargetLike & EventEmitterLike, type, flags);
  return named(
    "fromEvent",
    produce((downstream) => new FromEvent(downstream, listen, options)),
  );
}
