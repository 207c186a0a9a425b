import { checkOptionalFunction, refuse } from "../blocks/checks";
import { defect, reportDefect } from "../blocks/defect";
import { Producer, produce } from "../blocks/producer";
import { finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { failWith, type ToFailure } from "./fail-with";

type AsyncValues<Output> = AsyncIterable<Output> | ((signal: AbortSignal) => AsyncIterable<Output>);

function isAsyncIterable<Output>(values: AsyncValues<Output>): values is AsyncIterable<Output> {
  return typeof (values as AsyncIterable<Output> | undefined)?.[Symbol.asyncIterator] === "function";
}

class FromAsyncIterable<Output, Failure> extends Producer<Output, Failure> {
  private reading = false;
  /** Both are set from the first read until the iterator ends by itself. */
  private iterator: AsyncIterator<Output> | undefined = undefined;
  private controller: AbortController | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly values: AsyncValues<Output>,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    if (!this.reading) void this.read();
  }

  private async read(): Promise<void> {
    const outlet = this.outlet;
    this.reading = true;
    try {
      if (!this.iterator) this.open();
      while (this.iterator && outlet.ready) {
        const step = await this.iterator.next();
        if (step.done) {
          this.iterator = this.controller = undefined;
          outlet.complete(finished);
        } else {
          outlet.send(step.value);
        }
      }
    } catch (reason) {
      this.iterator = this.controller = undefined;
      failWith(outlet, reason, this.toFailure);
    }
    this.reading = false;
  }

  private open(): void {
    let values = this.values;
    if (!isAsyncIterable(values)) {
      this.controller = new AbortController();
      values = values(this.controller.signal);
    }
    if (!isAsyncIterable(values)) {
      const error = new TypeError("fromAsyncIterable: the factory must return an async iterable");
      this.outlet.complete(defect(error));
      return;
    }
    this.iterator = values[Symbol.asyncIterator]();
    // The factory may have cancelled.
    if (this.outlet.ended) this.release();
  }

  protected override release(): void {
    const { iterator, controller } = this;
    this.iterator = this.controller = undefined;
    controller?.abort();
    Promise.resolve(iterator?.return?.()).catch((cause) => {
      if (!controller || cause !== controller.signal.reason) reportDefect(cause);
    });
  }
}

/**
 * Reads an async iterable, one `next()` for each value asked for and never ahead. Cancelling calls `return()`.
 * Pass a factory to give each subscriber its own iterable; its signal aborts on cancellation, which can interrupt
 * a generator that is waiting. A rejection is the failure: of type `unknown`, or whatever `toFailure` makes of it.
 *
 * @example
 * ```ts
 * async function* pages() {
 *   yield "first";
 *   yield "second";
 * }
 * fromAsyncIterable(pages).sink({ value: console.log, failure: console.error });
 * // logs: first, second
 * ```
 */
export function fromAsyncIterable<Output>(values: AsyncValues<Output>): Publisher<Output, unknown>;
export function fromAsyncIterable<Output, Failure>(
  values: AsyncValues<Output>,
  toFailure: (reason: unknown) => Failure,
): Publisher<Output, Failure>;
export function fromAsyncIterable<Output, Failure>(
  values: AsyncValues<Output>,
  toFailure?: ToFailure<Failure>,
): Publisher<Output, Failure> {
  if (typeof values !== "function" && !isAsyncIterable(values)) {
    refuse("fromAsyncIterable", "values", "an async iterable, or a function that returns one", values);
  }
  checkOptionalFunction("fromAsyncIterable", "toFailure", toFailure);
  return produce((downstream) => new FromAsyncIterable(downstream, values, toFailure));
}
