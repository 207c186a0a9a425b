import { checkFunction } from "../checks/checks";
import { CLEANUPS, type HasCleanups, shared, type TracerHooks } from "../copies";
import type { Cancellable, Subscriber } from "../protocol";
import { isJunction, isPart, type Part, type RunningStage } from "./part";
import type { Counted } from "./view";

/** Hears of the stages that are built and the subscriptions that start. Its methods must not throw. */
export interface Tracer {
  /** Called as a stage is built or a subscription is made. The result is the stage's `site`. */
  locate(): unknown;
  /** A subscription starts. `stage` is its subscriber, or the `Junction` that subscribes for its branches. */
  started(stage: RunningStage): void;
  /** That subscription has ended, by any route. */
  ended(stage: RunningStage): void;
}

/** Gives this one subscriber a `receive` that counts, so that untraced pipelines pay nothing. */
function count(
  subscriber: Subscriber<unknown, unknown> & Counted & { _handle?: (value: unknown) => void },
): void {
  const receive = subscriber.receive;
  subscriber._received = 0;
  // Short cuts call the handler of a `sink` in place of `receive`.
  const handle = subscriber._handle;
  if (handle) {
    subscriber._handle = (value) => {
      (subscriber._received as number)++;
      handle(value);
    };
    return;
  }
  subscriber.receive = (value) => {
    (subscriber._received as number)++;
    return receive.call(subscriber, value);
  };
}

/** Has this one inlet call `closed` once, on its completion or cancellation. */
function onClose(inlet: Subscriber<unknown, unknown> & Cancellable, closed: () => void): void {
  const { cancel, receiveCompletion } = inlet;
  const close = () => {
    Object.assign(inlet, { cancel, receiveCompletion });
    closed();
    return inlet;
  };
  inlet.cancel = () => close().cancel();
  inlet.receiveCompletion = (completion) => close().receiveCompletion(completion);
}

/**
 * Sets the one tracer of all copies of this package, until the result is cancelled. While there is one, stages
 * count their values and steps are not fused. For tools: programs use `trace` from `@sluice/inspect`.
 *
 * @example
 * ```ts
 * const tracing = setTracer({
 *   locate: () => new Error().stack,
 *   started: (stage) => console.log(viewStage(stage)?.name),
 *   ended: () => console.log("ended"),
 * });
 * just(1).sink();
 * tracing.cancel();
 * // logs: sink, ended
 * ```
 */
export function setTracer(tracer: Tracer): Cancellable {
  for (const method of ["locate", "started", "ended"] as const)
    checkFunction("setTracer", method, tracer?.[method]);
  if (shared().tracer) throw new Error("setTracer: there is a tracer already. Cancel it first.");
  const hooks: TracerHooks = {
    locate: () => tracer.locate(),
    subscribing(subscriber: Subscriber<unknown, unknown> & Part & Counted & Partial<HasCleanups>) {
      // `deferred` hands the same subscriber on.
      if (subscriber._received !== undefined) return;
      count(subscriber);
      const cleanups = subscriber[CLEANUPS];
      const [next] = subscriber._readPart().downstream;
      if (cleanups && !isPart(next)) {
        tracer.started(subscriber);
        cleanups.push(() => tracer.ended(subscriber));
      } else if (isJunction(next)) {
        tracer.started(next);
        onClose(subscriber as typeof subscriber & Cancellable, () => tracer.ended(next));
      }
    },
  };
  shared().tracer = hooks;
  return {
    cancel() {
      if (shared().tracer === hooks) shared().tracer = undefined;
    },
  };
}
