import { onAbort } from "../blocks/abort";
import { checkFunction } from "../blocks/checks";
import { discardCompletion, nobody, reportDefect } from "../blocks/defect";
import type { AnyCancellable } from "../cancelling/any-cancellable";
import { Guard } from "./guard";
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

export function sink<Output, Failure>(
  publisher: Publisher<Output, Failure>,
  handlers: SinkHandlers<Output, Failure> & { next?: unknown },
  bag?: { add(cancellable: AnyCancellable): void },
): AnyCancellable {
  // An RxJS observer has `next` in place of `value`, and would lose every value.
  if ((handlers.value ?? handlers.next) !== undefined) checkFunction("sink", "value", handlers.value);
  const signal = handlers.signal;
  const guard = new Guard<Output, Failure>(
    {
      receiveSubscription(subscription) {
        subscription.request(Infinity);
      },
      receive: nobody.receive,
      receiveCompletion(completion) {
        if (completion.kind === "finished") handlers.finished?.();
        else if (completion.kind === "failure") (handlers.failure ?? reportDefect)(completion.error);
        else if (handlers.defect) handlers.defect(completion.cause);
        else discardCompletion(completion);
      },
    },
    handlers.value,
  );
  // Before subscribing, so that the bag or the signal can also stop a synchronous source.
  bag?.add(guard);
  if (signal?.aborted) guard.cancel();
  else if (signal) guard._cleanups?.push(onAbort(signal, () => guard.cancel()));
  if (guard._cleanups) publisher.subscribe(guard);
  return guard;
}
