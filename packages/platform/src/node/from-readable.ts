import type { Buffer } from "node:buffer";
import process from "node:process";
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

/** One that was read to its end looks empty, so a `retry` on it would turn a failure into a finish. */
function isAvailable(stream: Readable): boolean {
  return !taken.has(stream) && !(stream.readableEnded && stream.readableDidRead);
}

/** Whether it is the request that an HTTP server was sent. The response that a client gets has no method. */
function isServerRequest(stream: Readable): boolean {
  return "httpVersion" in stream && typeof (stream as { method?: unknown }).method === "string";
}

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
    // The factory may have cancelled.
    if (outlet.ended) this.release();
    else this.listen();
    while (outlet.ready) {
      const chunk = stream.read();
      if (chunk === null) break;
      outlet.send(chunk);
    }
  }

  protected override release(): void {
    const source = this.source as Readable;
    if (!this.stream && typeof source !== "function" && isAvailable(source)) this.take(source);
    const stream = this.stream;
    if (!stream) return;
    stream.off("resume", this.listen);
    stream.off("readable", this.readable);
    if (isServerRequest(stream) && stream.readable) {
      // Destroying it would hang up before the response. It stays taken, and the rest of it is thrown away.
      process.nextTick(() => stream.resume());
      return;
    }
    taken.delete(stream);
    // A duplex stream may still have writing to do. One that is destroyed stays watched, for a late `error` event.
    if (this.readToEnd) this.unwatch?.();
    else stream.destroy?.();
  }

  /** Listening makes the stream read ahead, so it waits for demand, unless the values would flow away unheard. */
  private readonly listen = (): void => {
    if (this.listening) return;
    this.listening = true;
    this.stream?.on("readable", this.readable);
  };

  private readonly readable = (): void => {
    // A stream announces its end only when it is read, and the end needs no demand.
    if (this.stream?.readableLength === 0 && !this.outlet.ready) this.stream.read(0);
    this.outlet.wake();
  };

  private take(given: NodeJS.ReadableStream): Readable {
    checkStream("the result of the factory", given);
    const stream = given as Readable;
    if (!isAvailable(stream)) {
      const state = taken.has(stream) ? "already has a subscriber" : "has been read already";
      throw new TypeError(
        `fromReadable: the stream ${state}. Pass a function that makes one for each subscriber, or use share().`,
      );
    }
    taken.add(stream);
    this.stream = stream;
    this.unwatch = whenDone(stream, { writable: false }, (error) =>
      this.outlet.attempt(() => this.conclude(stream, error)),
    );
    // Node resumes the output of a child process when it exits.
    stream.on("resume", this.listen);
    if (stream.readableFlowing) this.listen();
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
 * destroys it, unless it is a server's request, which has yet to be answered. A stream can be read once: pass a
 * factory to give each subscriber its own, at its first demand. The stream's error, or its closing early, is the
 * failure: of type `unknown`, or whatever `toFailure` makes of it. Values are typed as `Buffer`s unless you say
 * otherwise.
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
