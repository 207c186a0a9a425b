import type { EventEmitter } from "node:events";
import type { ServerResponse } from "node:http";
import type { Writable } from "node:stream";

/** How often a stream that has reported no write is asked whether it is empty, in milliseconds. */
const POLL = 10;

/** Writes to a Node stream, and knows when it is full and when all is written. */
export class Feeder {
  /** Writes that have not been reported. */
  unflushed = 0;
  private needsDrain: boolean;
  private reports = false;
  private timer: NodeJS.Timeout | undefined = undefined;
  private readonly drains: EventEmitter;
  /** The response to `HEAD` drops what it is given and is never full, so an endless source would hold the thread. */
  private readonly discards: boolean;

  /** @param changed - Called when the stream has drained, or a write has ended. */
  constructor(
    protected readonly stream: Writable,
    private readonly changed: (error?: unknown) => void,
  ) {
    // Express's `compression` hands the listener to a stream of its own, and returns that.
    this.drains = stream.on("drain", this.drained) ?? stream;
    this.needsDrain = (this.drains as Writable).writableNeedDrain;
    this.discards = (stream as Partial<ServerResponse>).req?.method === "HEAD";
  }

  /** Whether the stream has asked for a pause. */
  get full(): boolean {
    return this.needsDrain;
  }

  write(chunk: unknown): void {
    this.needsDrain = !this.stream.write(chunk, this.written) || this.discards;
    this.unflushed++;
    if (this.discards) setImmediate(this.drained);
  }

  /** Whether all is written. If not, `changed` will be called. */
  flush(): boolean {
    if (this.unflushed === 0) return true;
    // A `write` that middleware has replaced may drop its callback. Then an empty stream has to do.
    if (!this.reports && !this.needsDrain && !this.timer) {
      this.timer = setTimeout(this.poll, POLL);
      // Bytes on their way keep the process alive by themselves.
      if (this.stream.writableLength) this.timer.unref();
    }
    return false;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.drains.removeListener("drain", this.drained);
  }

  /** Called when every write has been reported, and none has failed. */
  protected caughtUp(): void {}

  private readonly drained = (): void => {
    this.needsDrain = false;
    this.changed();
  };

  private readonly written = (error: unknown): void => {
    this.reports = true;
    if (--this.unflushed === 0 && !error) this.caughtUp();
    this.changed(error);
  };

  private readonly poll = (): void => {
    this.timer = undefined;
    if (!this.reports && !this.stream.writableLength) this.unflushed = 0;
    this.changed();
  };
}
