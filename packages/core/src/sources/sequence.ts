import { defect, nobody, runCleanup } from "../blocks/defect";
import { addDemand } from "../blocks/demand";
import { Link } from "../blocks/link";
import { type Demand, finished, type Subscriber } from "../protocol";

/** See the `fusion` folder. */
interface Drainer {
  _drain?(values: unknown[], index: number): number;
}

/**
 * The subscription of a source that makes each value on the spot. It needs no queue, so it is smaller and faster
 * than an outlet: a request made while it runs only adds demand.
 */
export class Sequence<Output, Failure = never> extends Link<Output, Failure> {
  /** `NaN` once ended: no sum brings that above 0 again, so loops need no second test. */
  protected _demand: Demand = 0;
  #index = 0;
  #iterator: Iterator<Output> | undefined;
  readonly #values: Iterable<Output>;

  constructor(downstream: Subscriber<Output, Failure>, values: Iterable<Output>) {
    super(downstream);
    this.#values = values;
  }

  _start(): void {
    this.receiveSubscription(nobody);
    // An empty source ends without demand.
    this.request(0);
  }

  override request(demand: Demand): void {
    // Demand is spent only after `receive` returns, so it is 0 exactly when the loop is not running.
    const idle = this._demand === 0;
    this._demand = addDemand(this._demand, demand);
    try {
      if (idle) this._run();
    } catch (cause) {
      this.end(defect(cause));
    }
  }

  override cancel(): void {
    const iterator = this.#iterator;
    this.#iterator = undefined;
    this._demand = NaN;
    super.cancel();
    if (iterator) runCleanup(() => iterator.return?.());
  }

  /** Accounts for a delivered value. The loops call `receive` themselves, so that it is inlined there. */
  protected _spend(more: Demand): void {
    if (this._demand !== Infinity) this._demand = addDemand(this._demand - 1, more);
  }

  /** Emits while there is demand, and ends the stream if nothing is left. */
  protected _run(): void {
    const values = this.#values;
    if (Array.isArray(values)) {
      const downstream: Subscriber<Output, Failure> & Drainer = this.downstream;
      let index = this.#index;
      if (this._demand === Infinity && downstream._drain) index = downstream._drain(values, index);
      while (this._demand > 0 && index < values.length) this._spend(downstream.receive(values[index++]));
      this.#index = index;
      if (index >= values.length) this.end(finished);
    } else {
      while (this._demand > 0) {
        const iterator = this.#iterator ?? values[Symbol.iterator]();
        // Unset while it is read: an iterator that is running, or has thrown, must not be closed.
        this.#iterator = undefined;
        const step = iterator.next();
        if (step.done) {
          this.end(finished);
        } else {
          this.#iterator = iterator;
          // The iterator's own code may have cancelled.
          if (this._demand > 0) this._spend(this.downstream.receive(step.value));
          else this.cancel();
        }
      }
    }
  }
}
