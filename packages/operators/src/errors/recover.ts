import { type Ending, type Publisher, produce, type Shape, type Subscriber, Switcher } from "@sluice/core";
import { checkInner } from "../flatten/inner";

type AnyPublisher = Publisher<unknown, unknown>;

class Recover extends Switcher<unknown, unknown> {
  constructor(
    downstream: Subscriber<unknown, unknown>,
    private readonly upstream: AnyPublisher,
    /** Cleared once used: the replacement's failure is not handled. */
    private handler: ((error: unknown) => AnyPublisher) | undefined,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    this.switchTo(this.upstream);
  }

  completion(ending: Ending<unknown>): void {
    const handler = this.handler;
    this.handler = undefined;
    if (handler && ending.kind === "failure") this.switchTo(handler(ending.error));
    else this.outlet.complete(ending);
  }
}

/** The engine of the operators that go on with another publisher after a failure. The caller states the types. */
export function recover<Caught, Output, Failure, S extends Shape>(
  caller: string,
  upstream: Publisher<unknown, Caught>,
  handler: (error: Caught) => unknown,
): Publisher<Output, Failure, S> {
  const checked = (error: unknown) => {
    const replacement = handler(error as Caught);
    checkInner(caller, "the result of handler", replacement);
    return replacement;
  };
  return produce<unknown, unknown, S>(
    (downstream) => new Recover(downstream, upstream, checked),
  ) as Publisher<Output, Failure, S>;
}
