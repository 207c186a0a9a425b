import { type Completion, type Demand, lift, type Publisher, Relay, type Subscriber } from "@sluice/core";

/** Hears of one subscription's traffic, each time before it is passed on. */
export interface Listener<Output, Failure> {
  /** A request, or a number other than 0 returned by `receive`. */
  demanded(demand: Demand): void;
  value?(value: Output): void;
  /** The completion, or `undefined` for a cancellation. Called once. */
  ended(completion: Completion<Failure> | undefined): void;
}

class Tap<Output, Failure> extends Relay<Output, Failure> {
  constructor(
    downstream: Subscriber<Output, Failure>,
    private listener: Listener<Output, Failure> | undefined,
  ) {
    super(downstream);
  }

  protected value(value: Output): Demand {
    this.listener?.value?.(value);
    const more = this.downstream.receive(value);
    if (more) this.listener?.demanded(more);
    return more;
  }

  protected override completion(completion: Completion<Failure>): void {
    this.close(completion);
    this.end(completion);
  }

  override request(demand: Demand): void {
    this.listener?.demanded(demand);
    super.request(demand);
  }

  override cancel(): void {
    this.close(undefined);
    super.cancel();
  }

  private close(completion: Completion<Failure> | undefined): void {
    const listener = this.listener;
    this.listener = undefined;
    listener?.ended(completion);
  }
}

/** Passes everything through, and tells a new listener for each subscription. */
export function tap<Output, Failure>(
  publisher: Publisher<Output, Failure>,
  listen: () => Listener<Output, Failure>,
): Publisher<Output, Failure> {
  return lift(publisher, (downstream) => new Tap(downstream, listen()));
}
