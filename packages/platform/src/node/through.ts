import type { Buffer } from "node:buffer";
import type { Duplex } from "node:stream";
import {
  checkOptionalFunction,
  type Ending,
  Inlet,
  type Operator,
  operator,
  type Publisher,
  produce,
  type Receiver,
  refuse,
  type Shape,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import type { ToFailure } from "../failure-of";
import { refuseUsed } from "../one-shot";
import { type Custody, takeReadableCustody } from "./custody";
import type { Feeder } from "./feeder";
import { feederOfOwn } from "./joining-feeder";
import { NodeReader, stateOf } from "./node-reader";
import { closedEarly } from "./system-error";

type Duplexes = NodeJS.ReadWriteStream | (() => NodeJS.ReadWriteStream);

function checkDuplex(argument: string, given: NodeJS.ReadWriteStream): Duplex {
  if (typeof given?.read !== "function" || typeof given.write !== "function") {
    refuse(
      "through",
      argument,
      "a Node duplex stream (for a web stream, import from @sluice/platform)",
      given,
    );
  }
  return given as Duplex;
}

/** A transform that ends its output wants no more input. The two sides of a socket end separately. */
const isTransform = (stream: Duplex): boolean => "_transform" in stream;

class Through<Output, Failure> extends NodeReader<Output, Failure> implements Receiver<unknown, Failure> {
  declare protected stream: Duplex | undefined;
  private readonly inlet: Inlet<unknown, Failure> = new Inlet(this.outlet, this);
  private feeder: Feeder | undefined = undefined;
  private ending: Ending<Failure> | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly upstream: Publisher<unknown, Failure>,
    private readonly source: Duplexes,
    private readonly custody: Custody | undefined,
    toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream, "through", toFailure);
  }

  protected override begin(): void {
    const { outlet, source } = this;
    const stream = checkDuplex("the result of the factory", typeof source === "function" ? source() : source);
    if (stream.writableEnded && !stream.errored) refuseUsed("through", "has been used already");
    this.take(stream, this.custody, !isTransform(stream));
    if (outlet.ended) return;
    this.feeder = feederOfOwn(stream, () => this.inContext(() => outlet.attempt(() => this.changed())));
    this.listen();
    this.inlet.connect(this.upstream);
  }

  protected override pull(): void {
    super.pull();
    if (this.ending) this.failWhenEmpty();
    else if (this.outlet.ready && !this.feeder?.full) this.inlet.topUp(1);
  }

  protected override release(): void {
    const source = this.source as Duplex;
    this.inlet.cancel();
    this.feeder?.stop();
    if (this.stream) super.release();
    else if (this.custody && !stateOf(source) && !source.writableEnded) this.take(source, this.custody);
    // Nobody else will end what upstream has not, and an error from closing it is of no use now.
    if (this.ending?.kind !== "finished") this.stream?.on("error", () => {}).destroy();
  }

  protected override reportStatus(): StageStatus {
    const { held, waitingFor } = super.reportStatus();
    const stream = this.stream;
    if (!stream || !isTransform(stream)) return { held, waitingFor };
    // An idle transform moves only when it is written to.
    const busy = stream.writableLength > 0 || stream.writableEnded;
    return { held, waitingFor: waitingFor && busy ? "the transform" : undefined };
  }

  protected override conclude(error: unknown): void {
    const stream = this.stream as Duplex;
    const cutShort = !this.ending && (stream.writableEnded || !isTransform(stream));
    if (!error && this.ending?.kind === "failure") this.outlet.complete(this.ending);
    else super.conclude(error ?? (cutShort ? closedEarly() : undefined));
  }

  value(chunk: unknown): void {
    this.feeder?.write(chunk);
  }

  completion(ending: Ending<Failure>): void {
    this.ending = ending;
    if (ending.kind === "finished") this.stream?.end();
    else this.failWhenEmpty();
  }

  private changed(): void {
    this.outlet.wake();
    this.failWhenEmpty();
  }

  /** Upstream's failure follows what the stream makes of the values before it. */
  private failWhenEmpty(): void {
    const { outlet, ending } = this;
    if (ending?.kind !== "failure" || outlet.ended) return;
    if (this.feeder?.flush() && !this.stream?.readableLength) outlet.complete(ending);
  }
}

/**
 * Passes values through a Node `Duplex` or `Transform`, and finishes when that has flushed. Asks upstream for one
 * value at a time, while downstream waits and the stream is not full. A stream can be used once: pass a factory to
 * give each subscriber its own. Its error is the failure: of type `unknown`, or whatever `toFailure` makes of it.
 * Values are typed as `Buffer`s unless you say otherwise.
 *
 * @example
 * ```ts
 * import { createWriteStream, readFileSync } from "node:fs";
 * import { createGzip, gunzipSync } from "node:zlib";
 * import { through } from "@sluice/platform/node";
 *
 * await from(["a", "b"]).pipe(through(createGzip), writeTo(createWriteStream("out.gz")), toPromise());
 * console.log(String(gunzipSync(readFileSync("out.gz"))));
 * // logs: ab
 * ```
 */
export function through<Output = Buffer>(
  stream: NodeJS.ReadWriteStream | (() => NodeJS.ReadWriteStream),
): Operator<unknown, Output, unknown, Shape>;
export function through<Output = Buffer, Failure = unknown>(
  stream: NodeJS.ReadWriteStream | (() => NodeJS.ReadWriteStream),
  toFailure: (reason: unknown) => Failure,
): Operator<unknown, Output, Failure, Shape>;
export function through<Output>(
  stream: Duplexes,
  toFailure?: ToFailure<unknown>,
): Operator<unknown, Output, unknown, Shape> {
  checkOptionalFunction("through", "toFailure", toFailure);
  const custody =
    typeof stream === "function" ? undefined : takeReadableCustody(checkDuplex("stream", stream));
  return operator("through", (upstream) =>
    produce((downstream) => new Through<Output, unknown>(downstream, upstream, stream, custody, toFailure)),
  );
}
