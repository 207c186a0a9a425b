import process from "node:process";
import { type Writable, finished as whenDone } from "node:stream";
import {
  captureContext,
  checkOptions,
  type Ending,
  finished,
  operator,
  type Publisher,
  produce,
  refuse,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { messageOf } from "../message-of";
import { type Custody, takeCustody } from "./custody";
import { Feeder } from "./feeder";
import { feederOfOwn } from "./joining-feeder";
import { closedEarly, codeOf } from "./system-error";

/** The options of {@link writeTo}. */
export interface WriteToOptions {
  /**
   * Whether the stream is ended after the last value, and destroyed after a failure or cancellation, as it is by
   * default. Standard output and standard error are always left open.
   */
  end?: boolean | undefined;
}

/**
 * The failure of a stream that broke, or was closed, before everything was written. Node's own error is its `cause`.
 *
 * @example
 * ```ts
 * import { createWriteStream } from "node:fs";
 *
 * just("text")
 *   .pipe(writeTo(createWriteStream("no/such/folder.txt")))
 *   .sink({ failure: (error) => console.log(error.name, error.code) });
 * // logs: WriteError ENOENT
 * ```
 */
export class WriteError extends Error {
  override readonly name = "WriteError";
  /** Such as `"EPIPE"`, `"ENOSPC"` or `"ERR_STREAM_PREMATURE_CLOSE"`. */
  readonly code: string | undefined;

  constructor(cause: unknown) {
    super(`Cannot write to the stream: ${messageOf(cause)}`, { cause });
    this.code = codeOf(cause);
  }
}

class WriteTo<Failure> extends Stage<unknown, Failure, void, Failure | WriteError> {
  private feeder: Feeder | undefined = undefined;
  private broken = false;
  private state: "writing" | "ending" | "ended" = "writing";
  private ending: Ending<Failure> | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    downstream: Subscriber<void, Failure | WriteError>,
    upstream: Publisher<unknown, Failure>,
    private readonly stream: Writable,
    private readonly custody: Custody,
    private readonly owned: boolean,
  ) {
    super(downstream, upstream);
  }

  protected override begin(): void {
    const { stream, custody } = this;
    // A stream raises its events in the async context of whoever made it or reads from it.
    const inContext = captureContext();
    this.unwatch = whenDone(stream, { readable: false }, (error) =>
      inContext(() =>
        error || this.state !== "ending" ? this.break(error ?? closedEarly()) : this.succeed(),
      ),
    );
    custody.end();
    const changed = (error: unknown) => inContext(() => this.changed(error));
    this.feeder = this.owned ? feederOfOwn(stream, changed) : new Feeder(stream, changed);
    const error = stream.errored ?? custody.error;
    if (error || stream.destroyed || stream.writableEnded) this.break(error ?? closedEarly());
    else super.begin();
  }

  protected override pull(): void {
    if (this.ending) this.conclude();
    else if (!this.feeder?.full) this.inlet.topUp(1);
  }

  value(chunk: unknown): void {
    this.feeder?.write(chunk);
    this.pull();
  }

  override completion(ending: Ending<Failure>): void {
    this.ending = ending;
    this.conclude();
  }

  protected override release(): void {
    super.release();
    this.feeder?.stop();
    if (this.owned && this.state !== "ended") {
      this.broken = true;
      // One that someone else has ended is left to flush.
      if (this.state === "ending" || !this.stream.writableEnded) this.stream.destroy?.();
    }
    this.letGo();
  }

  protected override reportStatus(): StageStatus {
    if (this.feeder?.full) return { waitingFor: "its stream to drain" };
    const flushing = this.state === "ending" || (this.ending && this.feeder?.unflushed);
    return { waitingFor: flushing ? "its stream to flush" : undefined };
  }

  private changed(error: unknown): void {
    if (error) this.break(this.stream.errored ?? error);
    else if (this.outlet.ended) this.letGo();
    else if (this.ending) this.outlet.attempt(() => this.conclude());
    else this.outlet.wake();
  }

  private conclude(): void {
    const ending = this.ending as Ending<Failure>;
    if (this.state !== "writing") return;
    if (ending.kind === "finished" && this.owned) {
      if (this.outlet.demand === 0) return;
      this.state = "ending";
      this.stream.end();
    } else if (this.feeder?.flush()) {
      if (ending.kind === "finished") this.succeed();
      else this.outlet.complete(ending);
    }
  }

  private succeed(): void {
    this.state = "ended";
    this.outlet.send(undefined);
    this.outlet.complete(finished);
  }

  private break(cause: unknown): void {
    this.broken = true;
    this.outlet.complete({ kind: "failure", error: new WriteError(cause) });
  }

  /** The watch stays while a write of ours may yet raise an `error` event, which would end the process unheard. */
  private letGo(): void {
    if (!this.feeder?.unflushed && !this.broken && !this.stream.errored) this.unwatch?.();
  }
}

/**
 * Writes each value to a Node stream, and emits once when all of it is flushed. Once downstream has asked, it asks
 * upstream for one value at a time, and for none while the stream waits to drain. For a file that it ends, strings
 * that come during a write are joined, and upstream waits at 65,536 characters. Upstream's failure follows the values
 * written before it. To write through gzip or the like, put `through` before it.
 *
 * @example
 * ```ts
 * import { createWriteStream, readFileSync } from "node:fs";
 *
 * from(["a", "b"])
 *   .pipe(writeTo(createWriteStream("out.txt")))
 *   .sink({ value: () => console.log(readFileSync("out.txt", "utf8")), failure: console.error });
 * // logs: ab
 * ```
 */
export function writeTo(
  stream: NodeJS.WritableStream,
  options?: WriteToOptions,
): <F>(upstream: Publisher<unknown, F>) => Publisher<void, F | WriteError, "may be late"> {
  if (typeof stream?.write !== "function" || typeof stream.on !== "function") {
    refuse("writeTo", "stream", "a Node writable stream", stream);
  }
  checkOptions("writeTo", options);
  const { end = true } = options ?? {};
  if (typeof end !== "boolean") refuse("writeTo", "end", "true or false", end);
  const owned = end && stream !== process.stdout && stream !== process.stderr;
  const custody = takeCustody(stream);
  return operator("writeTo", (upstream) =>
    produce((downstream) => new WriteTo(downstream, upstream, stream as Writable, custody, owned)),
  );
}
