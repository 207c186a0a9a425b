import process from "node:process";
import { type Readable, finished as whenDone } from "node:stream";
import { captureContext, finished, Producer, type StageStatus, type Subscriber } from "@sluice/core";
import { failureOf, type ToFailure } from "../failure-of";
import { refuseUsed } from "../one-shot";
import { type Custody, isServerRequest } from "./custody";
import { closedEarly } from "./system-error";

/** Why a stream cannot have another reader. Two at once would each get some of its values. */
const taken = /* @__PURE__ */ new WeakMap<Readable, string>();

const USED = "has been read already";

/** Why a stream cannot be read, if it cannot. */
export function stateOf(stream: Readable): string | undefined {
  // One that was read to its end looks empty, so a `retry` on it would turn a failure into a finish.
  return taken.get(stream) ?? (stream.readableEnded && stream.readableDidRead ? USED : undefined);
}

/** The base of a source that reads a Node stream as values are asked for. */
export abstract class NodeReader<Output, Failure> extends Producer<Output, Failure> {
  protected stream: Readable | undefined = undefined;
  /** A stream raises its events in the async context of whoever made it or wrote to it. */
  protected readonly inContext = captureContext();
  private listening = false;
  private conclusion: "ended" | "broke" | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure>,
    private readonly caller: string,
    private readonly toFailure: ToFailure<Failure> | undefined,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    const { outlet, stream } = this;
    if (!stream || outlet.ended) return;
    this.listen();
    while (outlet.ready) {
      const chunk = stream.read();
      if (chunk === null) break;
      outlet.send(chunk);
    }
  }

  protected override release(): void {
    this.letGo();
  }

  protected override reportStatus(): StageStatus {
    const stream = this.stream;
    return {
      held: stream?.readableObjectMode ? stream.readableLength : undefined,
      waitingFor: stream && this.outlet.demand > 0 ? "the stream's next chunk" : undefined,
    };
  }

  /** Makes the stream this subscription's own. With `writable`, its end is that of both sides. */
  protected take(stream: Readable, custody: Custody | undefined, writable = false): void {
    const outlet = this.outlet;
    const state = stateOf(stream);
    if (state) {
      custody?.end();
      refuseUsed(this.caller, state);
    }
    taken.set(stream, "already has a subscriber");
    this.stream = stream;
    this.unwatch = whenDone(stream, { writable }, (error) => {
      // Node gives no error for some streams that were destroyed earlier.
      const isCut = !error && stream.destroyed && stream.readableEnded === false;
      const cause = isCut ? (stream.errored ?? closedEarly()) : error;
      this.inContext(() => outlet.attempt(() => this.conclude(cause)));
    });
    // Node resumes the output of a child process when it exits.
    stream.on("resume", this.listen);
    const wasHeld = stream.listenerCount("readable") > 0;
    custody?.end();
    if (outlet.ended) this.letGo();
    else if (custody?.error) this.conclude(custody.error);
    else if (stream.readableFlowing || wasHeld) this.listen();
  }

  /** Listening makes the stream read ahead, so it waits for demand, unless the values would flow away unheard. */
  protected readonly listen = (): void => {
    if (this.listening) return;
    this.listening = true;
    this.stream?.on("readable", this.readable);
  };

  /** Ends with the stream's error, or finishes. */
  protected conclude(error: unknown): void {
    const outlet = this.outlet;
    const stream = this.stream as Readable;
    this.conclusion = error ? "broke" : "ended";
    // What the stream had buffered before it broke comes first.
    while (error && stream.readableLength > 0 && !outlet.ended) {
      const chunk = stream.read();
      if (chunk === null) break;
      outlet.send(chunk);
    }
    if (!outlet.ended) outlet.complete(error ? failureOf(error, this.toFailure) : finished);
  }

  private readonly readable = (): void => {
    // A stream announces its end only when it is read, and the end needs no demand.
    if (this.stream?.readableLength === 0 && !this.outlet.ready) this.stream.read(0);
    this.inContext(() => this.outlet.wake());
  };

  private letGo(): void {
    const stream = this.stream;
    if (!stream) return;
    stream.removeListener("resume", this.listen);
    stream.removeListener("readable", this.readable);
    // One that ended or broke by itself tells the next subscriber so. One that was cut short would mislead it.
    if (this.conclusion) taken.delete(stream);
    else taken.set(stream, USED);
    // Destroying a request would hang up before the response, so the rest of it is thrown away.
    if (isServerRequest(stream) && stream.readable) process.nextTick(() => stream.resume());
    // A duplex stream may still have writing to do. One that is destroyed stays watched, for a late `error` event.
    else if (this.conclusion === "ended") this.unwatch?.();
    else stream.destroy?.();
  }
}
