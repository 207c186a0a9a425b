import { Producer } from "@sluice/core";

const ignore = (): void => {};

/** Cancels a web stream or its reader. A rejection only repeats the stream's own error, which nobody wants now. */
export function discardStream(stream: { cancel(): Promise<void> } | null | undefined): void {
  stream?.cancel().catch(ignore);
}

/** The base of a source that reads a web stream, one `read()` for each value wanted. */
export abstract class StreamReader<Chunk, Output, Failure> extends Producer<Output, Failure> {
  private reader: ReadableStreamDefaultReader<Chunk> | undefined = undefined;
  private reading = false;
  /** Set when the stream has closed or broken, which it may report before its last read. */
  private conclude: (() => void) | undefined = undefined;

  protected abstract chunk(chunk: Chunk): void;
  protected abstract closed(): void;
  protected abstract broke(reason: unknown): void;

  /** Locks the stream and reads it from now on. */
  protected attach(stream: ReadableStream<Chunk>): void {
    const outlet = this.outlet;
    if (outlet.ended) {
      discardStream(stream);
      return;
    }
    const settle = (conclude: () => void) => {
      this.conclude = conclude;
      if (!this.reading && !outlet.ended) outlet.attempt(conclude);
    };
    this.reader = stream.getReader();
    // This is how the end arrives without demand.
    this.reader.closed.then(
      () => settle(() => this.closed()),
      (reason) => settle(() => this.broke(reason)),
    );
    outlet.wake();
  }

  protected override pull(): void {
    if (this.reading || !this.reader) return;
    this.reading = true;
    this.reader.read().then(
      (result) => this.finishRead(result),
      () => this.finishRead({ done: true, value: undefined }),
    );
  }

  protected override release(): void {
    const reader = this.reader;
    this.reader = undefined;
    if (!this.conclude) discardStream(reader);
    reader?.releaseLock();
  }

  private finishRead(result: ReadableStreamReadResult<Chunk>): void {
    const outlet = this.outlet;
    if (!result.done && !outlet.ended) outlet.attempt(() => this.chunk(result.value));
    this.reading = false;
    if (outlet.ended) return;
    if (this.conclude) outlet.attempt(this.conclude);
    else if (!result.done) outlet.wake();
  }
}
