import { Producer, type StageStatus } from "@sluice/core";

/** What is used of a web stream's reader. */
interface Reader<Chunk> {
  read(): Promise<{ done: true } | { done?: false; value: Chunk }>;
  cancel(): Promise<void>;
  /** Without it, the end is found only by reading. */
  closed?: Promise<unknown>;
  releaseLock?(): void;
}

/** A web stream, or something that reads like one. */
export interface Readable<Chunk> {
  getReader(): Reader<Chunk>;
}

export const ignore = (): void => {};

/** Cancels a web stream or its reader. A rejection only repeats the stream's own error, which nobody wants now. */
export function discardStream(stream: { cancel(): Promise<void> } | undefined): void {
  stream?.cancel().catch(ignore);
}

/** The base of a source that reads a web stream, one `read()` for each value wanted. */
export abstract class StreamReader<Chunk, Output, Failure> extends Producer<Output, Failure> {
  private reader: Reader<Chunk> | undefined = undefined;
  protected reading = false;
  /** Set when the stream has closed or broken, which it may report before its last read. */
  private conclude: (() => void) | undefined = undefined;

  protected abstract chunk(chunk: Chunk): void;
  protected abstract closed(): void;
  protected abstract broke(reason: unknown): void;

  /** Locks the stream and reads it from now on, or cancels it if it comes too late. */
  protected attach(stream: Readable<Chunk>): void {
    this.reader = stream.getReader();
    // This is how the end arrives without demand.
    this.reader.closed?.then(
      () => this.settle(() => this.closed()),
      (reason) => this.settle(() => this.broke(reason)),
    );
    if (this.outlet.ended) this.detach();
    else this.outlet.wake();
  }

  protected override pull(): void {
    this.read();
  }

  protected override release(): void {
    this.detach();
  }

  protected override reportStatus(): StageStatus {
    return { waitingFor: this.reading ? "the stream's next chunk" : undefined };
  }

  protected read(): void {
    const outlet = this.outlet;
    if (this.reading || this.conclude || !this.reader) return;
    this.reading = true;
    const finishRead = (conclude = this.conclude) => {
      this.reading = false;
      if (conclude) this.settle(conclude);
      else outlet.wake();
    };
    this.reader.read().then(
      (result) => {
        if (!result.done && !outlet.ended) outlet.attempt(() => this.chunk(result.value));
        finishRead(result.done ? () => this.closed() : undefined);
      },
      (reason) => finishRead(() => this.broke(reason)),
    );
  }

  private settle(conclude: () => void): void {
    // A reader that is let go rejects, whatever became of its stream.
    if (this.reader) this.conclude = conclude;
    if (this.reading || !this.reader) return;
    this.detach();
    this.outlet.attempt(conclude);
  }

  private detach(): void {
    const reader = this.reader;
    this.reader = undefined;
    if (!this.conclude) discardStream(reader);
    reader?.releaseLock?.();
  }
}
