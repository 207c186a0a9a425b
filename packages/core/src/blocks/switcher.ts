import type { Ending } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Inlet, type Receiver } from "./inlet";
import { Producer } from "./producer";

/**
 * The base of an operator that passes on the values of one publisher after another. Each inherits the unmet
 * demand, and any number of synchronous ones run in constant stack.
 *
 * @example
 * ```ts
 * class Cycle<T, F> extends Switcher<T, F> {
 *   constructor(downstream: Subscriber<T, F>, private readonly source: Publisher<T, F>) {
 *     super(downstream);
 *   }
 *   protected override begin() {
 *     this.switchTo(this.source);
 *   }
 *   completion(ending: Ending<F>) {
 *     if (ending.kind === "finished") this.switchTo(this.source);
 *     else this.outlet.complete(ending);
 *   }
 * }
 * const cycled = produce<number>((downstream) => new Cycle(downstream, range(0, 2)));
 *
 * cycled.pipe(prefix(5)).sink(console.log);
 * // logs: 0, 1, 0, 1, 0
 * ```
 */
export abstract class Switcher<Output, Failure, InnerFailure = Failure>
  extends Producer<Output, Failure>
  implements Receiver<Output, InnerFailure>
{
  private inlet: Inlet<Output, InnerFailure> | undefined = undefined;
  private next: Publisher<Output, InnerFailure> | undefined = undefined;
  /** Whether a call into the current publisher is on the stack. The next one waits for it to return. */
  private inside = false;

  /** Handles the finish or failure of the current publisher. An exception becomes a defect. */
  abstract completion(ending: Ending<InnerFailure>): void;

  /** Handles a value of the current publisher. */
  value(value: Output): void {
    this.outlet.send(value);
  }

  /** Whether no publisher is running or about to. */
  protected get idle(): boolean {
    return this.next === undefined && (this.inlet === undefined || this.inlet.closed);
  }

  /** Cancels the current publisher, then subscribes to `publisher`, if one is given. */
  protected switchTo(publisher?: Publisher<Output, InnerFailure>): void {
    this.next = this.outlet.ended ? undefined : publisher;
    this.inlet?.cancel();
    this.advance();
  }

  protected override pull(): void {
    const inside = this.inside;
    this.inside = true;
    this.inlet?.topUp(this.outlet.demand);
    this.inside = inside;
    this.advance();
  }

  protected override release(): void {
    this.switchTo();
  }

  private advance(): void {
    if (this.inside) return;
    this.inside = true;
    while (this.next !== undefined) {
      const publisher = this.next;
      const inlet = new Inlet<Output, InnerFailure>(this.outlet, this);
      this.next = undefined;
      this.inlet = inlet;
      // While downstream is inside `receive`, values would pile up: `pull` asks for them afterwards.
      const ready = this.outlet.ready;
      if (ready) inlet.topUp(this.outlet.demand);
      inlet.connect(publisher);
      if (!ready) this.outlet.wake();
    }
    this.inside = false;
  }
}
