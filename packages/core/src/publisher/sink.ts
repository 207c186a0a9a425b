import { discardCompletion, nobody, reportDefect } from "../blocks/defect";
import type { Completion, Demand, Subscriber, Subscription } from "../protocol";
import { Guard } from "./guard";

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

class Handlers<Output, Failure> implements Subscriber<Output, Failure> {
  constructor(private readonly handlers: SinkHandlers<Output, Failure>) {}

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

/** The guard of a `sink`. It calls the value handler itself, which saves a polymorphic call per value. */
export class Sink<Output, Failure> extends Guard<Output, Failure> {
  _value: (value: Output) => void;

  constructor(handlers: SinkHandlers<Output, Failure>) {
    super(new Handlers(handlers));
    this._value = handlers.value ?? nobody.receive;
  }

  override receive(value: Output): Demand {
    const handle = this._value;
    try {
      handle(value);
    } catch (cause) {
      this._crash(cause);
    }
    return 0;
  }

  override cancel(): void {
    this._value = nobody.receive;
    super.cancel();
  }
}
