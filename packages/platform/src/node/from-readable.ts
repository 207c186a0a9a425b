import type { Buffer } from "node:buffer";
import { type Readable, finished as whenDone } from "node:stream";
import {
  checkOptionalFunction,
  finished,
  Producer,
  type Publisher,
  produce,
  refuse,
  type Subscriber,
} from "@sluice/core";
import { failureOf, type ToFailure } from "../failure-of";

type Streams = NodeJS.ReadableStream | (() => NodeJS.ReadableStream);

/** Two readers of one stream would each get some of its values. */
const taken = /* @__PURE__ */ new WeakSet<Readable>();

function checkStream(argument: string, stream: NodeJS.ReadableStream): void {
  if (typeof stream?.read !== "function" || typeof stream.on !== "function") {
    refuse("fromReadable", argument, "a Node readable stream", stream);
  }
}

class FromReadable<Output, Failure> extends Producer<Output, Failure> {
  private stream: Readable | undefined = undefined;
  private listening = false;
  private readToEnd = false;
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly source: Streams,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected override begin(): void {
    if (typeof this.source !== "function") this.take(this.source);
  }

  protected override pull(): void {
    const { outlet, source } = this;
    const stream = this.stream ?? this.take((source as () => Readable)());
    if (outlet.ended) {
      // The factory cancelled.
      this.release();
    } else if (!this.listening) {
      this.listening = true;
      stream.on("readable", this.readable);
    }
    while (outlet.ready) {
      const chunk = stream.read();
      if (chunk === null) break;
      outlet.send(chunk);
    }
  }

  protected override release(): void {
    const source = this.source as Readable;
    if (!this.stream && typeof source !== "function" && !taken.has(source)) this.take(source);
    const stream = this.stream;
    if (!stream) return;
    taken.delete(stream);
    stream.off("readable", this.readable);
    // A duplex stream may still have writing to do. One that is destroyed stays watched, for a late `error` event.
    if (this.readToEnd) this.unwatch?.();
    else stream.destroy?.();
  }

  private readonly readable = (): void => {
    // A stream announces its end only when it is read, and the end needs no demand.
    if (this.stream?.readableLength === 0 && !this.outlet.ready) this.stream.read(0);
    this.outlet.wake();
  };

  private take(given: NodeJS.ReadableStream): Readable {
    checkStream("the result of the factory", given);
    const stream = given as Readable;
    if (taken.has(stream)) {
      throw new TypeError(
        "fromReadable: the stream already has a subscriber. Pass a function that makes one for each, or use share().",
      );
    }
    taken.add(stream);
    this.stream = stream;
    this.unwatch = whenDone(stream, { writable: false }, (error) =>
      this.outlet.attempt(() => this.conclude(stream, error)),
    );
    return stream;
  }

  private conclude(stream: Readable, error: unknown): void {
    const outlet = this.outlet;
    this.readToEnd = !error;
    // What the stream had buffered before it broke comes first.
    while (error && stream.readableLength > 0 && !outlet.ended) {
      const chunk = stream.read();
      if (chunk === null) break;
      outlet.send(chunk);
    }
    if (!outlet.ended) outlet.complete(error ? failureOf(error, this.toFailure) : finished);
  }
}

/**
 * Reads a Node stream as values are asked for; the stream reads ahead only to its own high-water mark. Cancelling
 * destroys it. A stream can be read once: pass a factory to give each subscriber its own, at its first demand. The
 * stream's error, or its closing early, is the failure: of type `unknown`, or whatever `toFailure` makes of it.
 * Values are typed as `Buffer`s unless you say otherwise.
 *
 * @example
 * ```ts
 * import { Readable } from "node:stream";
 *
 * fromReadable<string>(() => Readable.from(["a", "b"])).sink({ value: console.log, failure: console.error });
 * // logs: a, b
 * ```
 */
export function fromReadable<Output = Buffer>(
  stream: NodeJS.ReadableStream | (() => NodeJS.ReadableStream),
): Publisher<Output, unknown>;
export function fromReadable<Output = Buffer, Failure = unknown>(
  stream: NodeJS.ReadableStream | (() => NodeJS.ReadableStream),
  toFailure: (reason: unknown) => Failure,
): Publisher<Output, Failure>;
export function fromReadable<Output, Failure>(
  stream: Streams,
  toFailure?: ToFailure<Failure>,
): Publisher<Output, Failure> {
  if (typeof stream !== "function") checkStream("stream", stream);
  checkOptionalFunction("fromReadable", "toFailure", toFailure);
  return produce((downstream) => new FromReadable(downstream, stream, toFailure));
}
