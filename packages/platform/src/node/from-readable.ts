import type { Buffer } from "node:buffer";
import type { Readable } from "node:stream";
import { checkOptionalFunction, named, type Publisher, produce, refuse, type Subscriber } from "@sluice/core";
import type { ToFailure } from "../failure-of";
import { type Custody, takeReadableCustody } from "./custody";
import { NodeReader, stateOf } from "./node-reader";

type Streams = NodeJS.ReadableStream | (() => NodeJS.ReadableStream);

function checkStream(argument: string, stream: NodeJS.ReadableStream): Readable {
  if (typeof stream?.read !== "function" || typeof stream.on !== "function") {
    refuse("fromReadable", argument, "a Node readable stream", stream);
  }
  return stream as Readable;
}

class FromReadable<Output, Failure> extends NodeReader<Output, Failure> {
  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly source: Streams,
    /** Of a stream that was given, rather than a factory. */
    private readonly custody: Custody | undefined,
    toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream, "fromReadable", toFailure);
  }

  protected override begin(): void {
    if (this.custody) this.take(this.source as Readable, this.custody);
  }

  protected override pull(): void {
    const factory = this.source as () => Readable;
    if (!this.stream) this.take(checkStream("the result of the factory", factory()), undefined);
    super.pull();
  }

  protected override release(): void {
    if (this.stream) super.release();
    else if (this.custody && !stateOf(this.source as Readable)) this.begin();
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
  checkOptionalFunction("fromReadable", "toFailure", toFailure);
  const custody =
    typeof stream === "function" ? undefined : takeReadableCustody(checkStream("stream", stream));
  return named(
    "fromReadable",
    produce((downstream) => new FromReadable(downstream, stream, custody, toFailure)),
  );
}
