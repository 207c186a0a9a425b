import {
  type Completion,
  type Demand,
  defect,
  describeSubscription,
  discardCompletion,
  lift,
  type Publisher,
  Relay,
  runCleanup,
  type Shape,
  type Subscriber,
  type Subscription,
} from "@sluice/core";

/** What `handleEvents` calls, each before the event is passed on. */
export interface EventHooks<Value, Failure = never> {
  /** Upstream has given its subscription, which `description` names. */
  subscription?: ((description: string) => void) | undefined;
  /** Downstream asks for more: by a request, or by returning demand for a value. */
  request?: ((demand: Demand) => void) | undefined;
  value?: ((value: Value) => void) | undefined;
  /** A finish, a failure or a defect. */
  completion?: ((completion: Completion<Failure>) => void) | undefined;
  /** Downstream cancels before the completion. */
  cancel?: (() => void) | undefined;
}

interface TapHooks<Value, Failure> extends EventHooks<Value, Failure> {
  /** Takes the demand that is returned for a value, in place of `request`. */
  returned?: ((demand: Demand) => void) | undefined;
}

const NO_HOOKS: TapHooks<unknown, unknown> = {};

class Tap<Value, Failure> extends Relay<Value, Failure> {
  private delivering = false;
  /** The defect of a `request` hook that threw while downstream was inside `receive`. */
  private postponed: Completion<never> | undefined = undefined;

  constructor(
    downstream: Subscriber<Value, Failure>,
    private hooks: TapHooks<Value, Failure>,
  ) {
    super(downstream);
  }

  override receiveSubscription(subscription: Subscription): void {
    const hook = this.hooks.subscription;
    try {
      hook?.(describeSubscription(subscription));
    } catch (cause) {
      // Even a defect comes after the subscription.
      this.upstream = subscription;
      this.cancelUpstream();
      this.downstream.receiveSubscription(this);
      this.end(defect(cause));
      return;
    }
    super.receiveSubscription(subscription);
  }

  override request(demand: Demand): void {
    const hook = this.hooks.request;
    try {
      hook?.(demand);
    } catch (cause) {
      this.cancelUpstream();
      if (this.delivering) this.postponed = defect(cause);
      else this.end(defect(cause));
    }
    super.request(demand);
  }

  protected value(value: Value): Demand {
    const hook = this.hooks.value;
    hook?.(value);
    this.delivering = true;
    const more = this.downstream.receive(value);
    this.delivering = false;
    if (this.postponed) return this.end(this.postponed);
    const returned = this.hooks.returned;
    if (more > 0) returned?.(more);
    return more;
  }

  protected override completion(completion: Completion<Failure>): void {
    const hook = this.hooks.completion;
    this.hooks = NO_HOOKS;
    try {
      hook?.(completion);
    } catch (cause) {
      // The hook's exception takes the completion's place, and must not hide an earlier defect.
      discardCompletion(completion);
      throw cause;
    }
    this.end(completion);
  }

  override cancel(): void {
    const hook = this.hooks.cancel;
    this.hooks = NO_HOOKS;
    if (hook) runCleanup(hook);
    super.cancel();
  }

  protected override cancelUpstream(): void {
    this.hooks = NO_HOOKS;
    super.cancelUpstream();
  }
}

/** The engine of the operators that watch every event. No hook is called after the stream has ended. */
export function tap<Value, Failure, S extends Shape>(
  upstream: Publisher<Value, Failure, S>,
  hooks: TapHooks<Value, Failure>,
): Publisher<Value, Failure, S> {
  return lift(upstream, (downstream) => new Tap(downstream, hooks));
}
