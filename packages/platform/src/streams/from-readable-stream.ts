import {
  checkOptionalFunction,
  finished,
  named,
  type Publisher,
  produce,
  refuse,
  type Subscriber,
} from "@sluice/core";
import { failureOf, type ToFailure } from "../failure-of";
import { refuseUsed } from "../one-shot";
import { spent } from "./spent";
import { discardStream, StreamReader } from "./stream-reader";

function checkStream(argument: string, stream: ReadableStream): void {
  if (typeof stream?.getReader !== "function")
    refuse("fromReadableStream", argument, "a ReadableStream", stream);
}

class FromReadableStream<Output, Failure> extends StreamReader<Output, Output, Failure> {
  private stream: ReadableStream<Output> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    /** Until it is attached. */
    private source: ReadableStream<Output> | (() => ReadableStream<Output>) | undefined,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    if (typeof this.source !== "function") this.open();
  }

  protected override pull(): void {
    this.open();
    super.pull();
  }

  protected override release(): void {
    if (typeof this.source === "object" && !this.source.locked) {
      spent.add(this.source);
      discardStream(this.source);
    }
    super.release();
  }

  protected chunk(chunk: Output): void {
    this.outlet.send(chunk);
  }

  protected closed(): void {
    this.outlet.complete(finished);
  }

  protected broke(reason: unknown): void {
    // A broken stream gives every reader its error.
    spent.delete(this.stream as ReadableStream);
    this.outlet.complete(failureOf(reason, this.toFailure));
  }

  private open(): void {
    const source = this.source;
    if (!source) return;
    this.source = undefined;
    const stream = typeof source === "function" ? source() : source;
    checkStream("the result of the factory", stream);
    if (stream.locked || spent.has(stream)) {
      refuseUsed("fromReadableStream", stream.locked ? "already has a reader" : "has been read already");
    }
    spent.add(stream);
    this.stream = stream;
    this.attach(stream);
  }
}

/**
 * Reads a web stream, one `read()` for each value asked for. Cancelling cancels the stream, and every ending unlocks
 * it. A stream can be read once: pass a factory to give each subscriber its own, at its first demand. The stream's
 * error is the failure: of type `unknown`, or whatever `toFailure` makes of it.
 *
 * @example
 * ```ts
 * fromReadableStream(() => new Blob(["hello"]).stream())
 *   .pipe(decodeText())
 *   .sink({ value: console.log, failure: console.error });
 * // logs: hello
 * ```
 */
export function fromReadableStream<Output, Failure>(
  stream: ReadableStream<Output> | (() => ReadableStream<Output>),
  toFailure: (reason: unknown) => Failure,
): Publisher<Output, Failure>;
export function fromReadableStream<Output>(
  stream: ReadableStream<Output> | (() => ReadableStream<Output>),
): Publisher<Output, unknown>;
export function fromReadableStream<Output, Failure>(
  stream: ReadableStream<Output> | (() => ReadableStream<Output>),
  toFailure?: ToFailure<Failure>,
): Publisher<Output, Failure> {
  if (typeof stream !== "function") checkStream("stream", stream);
  checkOptionalFunction("fromReadableStream", "toFailure", toFailure);
  return named(
    "fromReadableStream",
    produce((downstream) => new FromReadableStream(downstream, stream, toFailure)),
  );
}
