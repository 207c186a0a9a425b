import {
  type Completion,
  type Demand,
  lift,
  type Publisher,
  Relay,
  type Shape,
  type Subscriber,
} from "@sluice/core";

class Recomplete<Value, From, To> extends Relay<Value, From, Value, To> {
  constructor(
    downstream: Subscriber<Value, To>,
    private readonly replace: (completion: Completion<From>) => Completion<To>,
  ) {
    super(downstream);
  }

  protected value(value: Value): Demand {
    return this.downstream.receive(value);
  }

  protected override completion(completion: Completion<From>): void {
    this.end(this.replace(completion));
  }
}

/** The engine of the operators that change only how a stream ends. */
export function recomplete<Value, From, To, S extends Shape>(
  upstream: Publisher<Value, From>,
  replace: (completion: Completion<From>) => Completion<To>,
): Publisher<Value, To, S> {
  return lift(upstream, (downstream) => new Recomplete(downstream, replace));
}
