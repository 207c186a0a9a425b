import { Producer, produce } from "../blocks/producer";
import { checkOptionalFunction, refuse } from "../checks/checks";
import { defect, reportDefect } from "../defects/defect";
import { finished, type Subscriber } from "../protocol";
import { named } from "../publisher/naming";
import type { Publisher } from "../publisher/publisher";
import { brokenOff, brokenOffError } from "./closed-iterators";
import { isWebStream, lookAfter, wasBroken } from "./closing";
import { failWith, type ToFailure } from "./fail-with";

type AsyncValues<Output> = AsyncIterable<Output> | ((signal: AbortSignal) => AsyncIterable<Output>);

function isAsyncIterable<Output>(values: AsyncValues<Output>): values is AsyncIterable<Output> {
  return typeof (values as AsyncIterable<Output> | undefined)?.[Symbol.asyncIterator] === "function";
}

/** An iterable that is being read. */
interface Opened<Output> {
  readonly values: AsyncIterable<Output>;
  readonly iterator: AsyncIterator<Output>;
  /** Whichever of the two cannot start again. */
  readonly oneShot: object;
  /** Whether it has given a value. */
  alive: boolean;
}

class FromAsyncIterable<Output, Failure> extends Producer<Output, Failure> {
  private reading = false;
  /** Both are set from the first read until the iterator ends by itself. */
  private opened: Opened<Output> | undefined = undefined;
  private controller: AbortController | undefined = undefined;
  /** What a read was rejected with. Closing may be rejected with the same. */
  private rejection: { reason: unknown } | undefined = undefined;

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

  protected override reportStatus() {
    return { waitingFor: this.reading ? "its iterator's next value" : undefined };
  }

  private async read(): Promise<void> {
    const outlet = this.outlet;
    this.reading = true;
    try {
      const opened = this.opened ?? this.open();
      while (opened && outlet.ready) {
        const step = await opened.iterator.next();
        if (step.done) {
          this.finish(opened);
        } else {
          // Some iterators do start again.
          if (!opened.alive && !outlet.ended) brokenOff.delete(opened.oneShot);
          opened.alive = true;
          outlet.send(step.value);
        }
      }
    } catch (reason) {
      if (this.opened) brokenOff.add(this.opened.oneShot);
      this.opened = this.controller = undefined;
      this.rejection = { reason };
      failWith(outlet, reason, this.toFailure);
    }
    this.reading = false;
  }

  private open(): Opened<Output> | undefined {
    let values = this.values;
    if (!isAsyncIterable(values)) {
      this.controller = new AbortController();
      values = values(this.controller.signal);
    }
    if (!isAsyncIterable(values)) {
      const error = new TypeError("fromAsyncIterable: the factory must return an async iterable");
      this.outlet.complete(defect(error));
      return undefined;
    }
    const iterator = values[Symbol.asyncIterator]();
    this.opened = { values, iterator, oneShot: isWebStream(values) ? values : iterator, alive: false };
    // The factory may have cancelled.
    if (this.outlet.ended) this.release();
    return this.opened;
  }

  private finish({ oneShot }: Opened<Output>): void {
    this.opened = this.controller = undefined;
    if (this.outlet.ended) return;
    const advice = "Pass a function that makes a new one for each subscriber.";
    this.outlet.complete(
      brokenOff.has(oneShot) ? defect(brokenOffError("fromAsyncIterable", advice)) : finished,
    );
  }

  protected override release(): void {
    const { opened, controller } = this;
    this.opened = this.controller = undefined;
    controller?.abort();
    if (!opened?.iterator.return) return;
    brokenOff.add(opened.oneShot);
    Promise.resolve(opened.iterator.return()).catch(async (cause) => {
      if (await wasBroken(opened.values, cause, controller?.signal)) return;
      if (!this.rejection || cause !== this.rejection.reason) reportDefect(cause);
    });
  }
}

/**
 * Reads an async iterable, one `next()` for each value asked for and never ahead. Cancelling calls `return()`.
 * Pass a factory to give each subscriber its own iterable; its signal aborts on cancellation, which can interrupt
 * a generator that is waiting. A rejection is the failure: of type `unknown`, or whatever `toFailure` makes of it.
 * An iterator that has thrown or been closed is a defect for the next subscriber, so `retry` needs a factory.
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
  lookAfter(values);
  return named(
    "fromAsyncIterable",
    produce((downstream) => new FromAsyncIterable(downstream, values, toFailure)),
  );
}
