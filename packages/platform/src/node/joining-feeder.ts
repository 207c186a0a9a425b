import { WriteStream } from "node:fs";
import { Writable } from "node:stream";
import { Feeder } from "./feeder";

/** The length at which joined text makes upstream wait. */
const PIECE = 65_536;

/** Whether the stream takes text as UTF-8. Joining would spoil Base64, and Node has no public way to ask. */
const takesUtf8 = (stream: Writable): boolean =>
  (stream as { _writableState?: { defaultEncoding?: string } })._writableState?.defaultEncoding === "utf8";

/**
 * Joins the strings that come while a write is under way, and writes them as one. A write costs far more than a line
 * of text does to make.
 */
class JoiningFeeder extends Feeder {
  private joined = "";
  private joining = false;

  constructor(stream: Writable, changed: (error?: unknown) => void) {
    super(stream, changed);
    // Others may use the stream too, and what they do must come after the text that is held here.
    for (const name of ["write", "end", "setDefaultEncoding"] as const) {
      const method = stream[name];
      const value = (...parameters: unknown[]) => {
        this.caughtUp();
        return Reflect.apply(method, stream, parameters);
      };
      Object.defineProperty(stream, name, { value, writable: true, configurable: true });
    }
  }

  override get full(): boolean {
    return this.joining ? this.joined.length >= PIECE : super.full;
  }

  override write(chunk: unknown): void {
    this.joining = typeof chunk === "string" && chunk.length < PIECE && takesUtf8(this.stream);
    if (this.joining && this.unflushed > 0) this.joined += chunk;
    else super.write(chunk);
  }

  override stop(): void {
    this.joined = "";
    super.stop();
  }

  protected override caughtUp(): void {
    const text = this.joined;
    this.joined = "";
    if (text !== "") super.write(text);
  }
}

/** A feeder for a stream that Sluice ends or destroys. Files and zlib do not care where one write ends. */
export function feederOfOwn(stream: Writable, changed: (error?: unknown) => void): Feeder {
  const isZlib = "bytesWritten" in stream && "_processChunk" in stream;
  // A `write` of someone else's may care, and that of another pipeline has to see each value in its turn.
  return (stream instanceof WriteStream || isZlib) && stream.write === Writable.prototype.write
    ? new JoiningFeeder(stream, changed)
    : new Feeder(stream, changed);
}
