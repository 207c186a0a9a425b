import { SyncSource } from "../blocks/sync-source";
import { runCleanup } from "../defects/defect";
import { finished, type Subscriber } from "../protocol";
import { brokenOff, brokenOffError } from "./closed-iterators";

/** The subscription to an iterable. An array is read by index, which is faster and finds its end without demand. */
export class Sequence<Output, Failure = never> extends SyncSource<Output, Failure> {
  private index = 0;
  /** Unset while it is read: an iterator that is running, or has thrown, must not be closed. */
  private iterator: Iterator<Output> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly values: Iterable<Output>,
  ) {
    super(downstream);
  }

  override cancel(): void {
    const iterator = this.iterator;
    this.iterator = undefined;
    super.cancel();
    if (iterator?.return) {
      brokenOff.add(iterator);
      runCleanup(() => iterator.return?.());
    }
  }

  protected run(): void {
    if (Array.isArray(this.values)) this.runArray(this.values);
    else while (this.demand > 0) this.step();
  }

  private runArray(values: Output[]): void {
    const downstream = this.downstream;
    let index = this.index;
    while (this.demand > 0 && index < values.length)
      this.spend(downstream.receive(values[index++] as Output));
    this.index = index;
    if (index >= values.length) this.end(finished);
  }

  private step(): void {
    const first = this.iterator === undefined;
    const iterator = this.iterator ?? this.values[Symbol.iterator]();
    this.iterator = undefined;
    let step: IteratorResult<Output>;
    try {
      step = iterator.next();
    } catch (cause) {
      brokenOff.add(iterator);
      throw cause;
    }
    if (step.done) {
      if (brokenOff.has(iterator))
        throw brokenOffError("from", "Pass deferred a function that makes a new one.");
      this.end(finished);
      return;
    }
    // Some iterators do start again.
    if (first) brokenOff.delete(iterator);
    this.iterator = iterator;
    // The iterator's own code may have cancelled.
    if (this.demand > 0) this.spend(this.downstream.receive(step.value));
    else this.cancel();
  }
}
