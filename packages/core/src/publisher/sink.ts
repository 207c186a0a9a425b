import type { AnyCancellable } from "../cancelling/any-cancellable";
import { Guard } from "../chain/guard";
import { checkHandlers, refuse } from "../checks/checks";
import { CLEANUPS } from "../copies";
import { discardCompletion, reportDefect } from "../defects/defect";
import { makeLabel } from "../graph/label";
import { onAbort } from "../host/abort";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import type { Publisher } from "./publisher";

/** What `sink` does with each kind of event. */
export interface SinkHandlers<Output, Failure = never> {
  value?: ((value: Output) => void) | undefined;
  /** Required wherever the publisher can fail. */
  failure?: ((error: Failure) => void) | undefined;
  finished?: (() => void) | undefined;
  /** Without it, a defect goes to the handler set by `setDefectHandler`. */
  defect?: ((cause: unknown) => void) | undefined;
  /** Cancels the subscription when it aborts. If it already has, nothing starts. */
  signal?: AbortSignal | undefined;
}

/** Each handler, with its names in RxJS and Combine. */
const HANDLERS = {
  value: ["next", "receiveValue", "receive"],
  failure: ["error"],
  finished: ["complete", "receiveCompletion"],
  defect: [],
};

/** A handler under another library's name would never be called, and its events would be lost. */
export function checkSinkHandlers(handlers: SinkHandlers<never, never>): void {
  checkHandlers("sink", handlers, HANDLERS);
  const signal = handlers.signal;
  if (signal && !signal.addEventListener) refuse("sink", "signal", "an AbortSignal", signal);
}

/** Asks for everything, and hands the ending to its handler. The guard calls the value handler. */
class Sink<Failure> implements Subscriber<unknown, Failure> {
  constructor(private readonly handlers: SinkHandlers<never, Failure>) {}

  receiveSubscription(subscription: Subscription): void {
    subscription.request(Infinity);
  }

  receive(): Demand {
    return 0;
  }

  receiveCompletion(completion: Completion<Failure>): void {
    const handlers = this.handlers;
    if (completion.kind === "finished") handlers.finished?.();
    else if (completion.kind === "failure") (handlers.failure ?? reportDefect)(completion.error);
    else if (handlers.defect) handlers.defect(completion.cause);
    else discardCompletion(completion);
  }
}

export function sink<Output, Failure>(
  name: string,
  publisher: Publisher<Output, Failure>,
  handlers: SinkHandlers<Output, Failure>,
  bag?: { add(cancellable: AnyCancellable): void },
): AnyCancellable {
  const signal = handlers.signal;
  const guard = new Guard<Output, Failure>(new Sink(handlers), makeLabel(name), handlers.value);
  // Before subscribing, so that the bag or the signal can also stop a synchronous source.
  bag?.add(guard);
  if (signal?.aborted) guard.cancel();
  else if (signal) guard[CLEANUPS]?.push(onAbort(signal, () => guard.cancel()));
  if (guard[CLEANUPS]) publisher.subscribe(guard);
  return guard;
}
