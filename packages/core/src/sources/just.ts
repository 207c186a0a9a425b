import { finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";
import { Cursor } from "./cursor";

class Just<Output> extends Cursor<Output> {
  constructor(
    downstream: Subscriber<Output>,
    private readonly value: Output,
  ) {
    super(downstream);
  }

  protected run(): void {
    if (this.demand > 0) {
      this.downstream.receive(this.value);
      this.end(finished);
    }
  }
}

/**
 * Emits one value inside the first request, then finishes. It has every trait.
 *
 * @example
 * ```ts
 * just(42).sink(console.log);
 * // logs: 42
 * ```
 */
export function just(): Publisher<void, never, never>;
export function just<Output>(value: Output): Publisher<Output, never, never>;
export function just(value?: unknown): Publisher<unknown, never, never> {
  return new Source((downstream) => new Just(downstream, value).start());
}
