import type { Ending, Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import type { BufferOptions } from "../queue/overflow";
import { Inlet, type Receiver } from "./inlet";
import { Producer } from "./producer";

/**
 * The base of an operator with one upstream that holds, delays, adds or multiplies values. By default it asks
 * upstream for what downstream still wants, and passes the completion on behind any queued values.
 *
 * @example
 * ```ts
 * class Twice<T, F> extends Stage<T, F> {
 *   protected override pull() {
 *     this.inlet.topUp(Math.ceil(this.outlet.demand / 2));
 *   }
 *   value(value: T) {
 *     this.outlet.send(value);
 *     this.outlet.send(value);
 *   }
 * }
 * const twice = (): GenericOperator<never, "may emit many"> => (upstream) =>
 *   produce((downstream) => new Twice(downstream, upstream));
 *
 * range(1, 3).pipe(twice()).sink(console.log);
 * // logs: 1, 1, 2, 2
 * ```
 */
export abstract class Stage<Input, InputFailure, Output = Input, Failure = InputFailure>
  extends Producer<Output, Failure>
  implements Receiver<Input, InputFailure>
{
  protected readonly inlet: Inlet<Input, InputFailure>;
  private readonly source: Publisher<Input, InputFailure>;

  constructor(
    downstream: Subscriber<Output, Failure>,
    upstream: Publisher<Input, InputFailure>,
    buffer?: BufferOptions,
  ) {
    super(downstream, buffer);
    this.inlet = new Inlet(this.outlet, this);
    this.source = upstream;
  }

  /** Handles a value from upstream. An exception becomes a defect. */
  abstract value(value: Input): void;

  /** Handles upstream's finish or failure. Override it to flush, or if the failure type changes. */
  completion(ending: Ending<InputFailure>): void {
    this.outlet.complete(ending as Ending<unknown> as Ending<Failure>);
  }

  /** Subscribes to upstream, with the first `pull` already made if there is demand. */
  protected override begin(): void {
    if (this.outlet.ready) this.pull();
    this.inlet.connect(this.source);
  }

  protected override pull(): void {
    this.inlet.topUp(this.outlet.demand);
  }

  protected override release(): void {
    this.inlet.cancel();
  }
}
