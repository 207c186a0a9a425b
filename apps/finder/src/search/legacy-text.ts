import { isUtf8 } from "node:buffer";
import { type Ending, type Operator, produce, Stage } from "@sluice/core";

const windows1252 = new TextDecoder("windows-1252");
const NOTHING = Buffer.alloc(0);

/** Reads bytes as UTF-8 if they are valid, and otherwise as Windows-1252. */
export function decodeUnmarked(bytes: Buffer): string {
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1, which lacks € and the curly quotes.
  return isUtf8(bytes) ? bytes.toString() : windows1252.decode(bytes, { stream: true });
}

function toUtf8(bytes: Buffer): Buffer {
  // What holds a NUL is about to be skipped as binary.
  if (isUtf8(bytes) || bytes.includes(0)) return bytes;
  const reread = (line: string) => decodeUnmarked(Buffer.from(line, "latin1"));
  return Buffer.from(bytes.toString("latin1").replace(/[^\r\n]+/g, reread));
}

/** Where the last UTF-8 character starts, if the next chunk may hold the rest of it. */
function safeEnd(bytes: Buffer): number {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes.length : bytes.length - tail.length + lead;
}

class Windows1252Lines<Failure> extends Stage<Uint8Array, Failure> {
  private marked: boolean | undefined;
  private held: Buffer = NOTHING;

  value(chunk: Uint8Array): void {
    const fresh = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    this.marked ??= /^(efbbbf|fffe|feff)/.test(fresh.toString("hex", 0, 3));
    if (this.marked) {
      this.outlet.send(chunk);
      return;
    }
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, fresh]) : fresh;
    const end = safeEnd(bytes);
    this.held = end < bytes.length ? bytes.subarray(end) : NOTHING;
    this.outlet.send(toUtf8(bytes.subarray(0, end)));
  }

  override completion(ending: Ending<Failure>): void {
    if (this.held.length > 0) this.outlet.send(toUtf8(this.held));
    super.completion(ending);
  }
}

/**
 * Rewrites as UTF-8 each line that is not valid UTF-8, taking it for Windows-1252. A file with a byte-order mark
 * passes unchanged. Each line is judged alone: with the `fallback` of `decodeText`, one stray byte in a UTF-8 log
 * would hide every accented word after it.
 */
export function recodeWindows1252(): Operator<Uint8Array, Uint8Array, never, "may emit many"> {
  return (upstream) => produce((downstream) => new Windows1252Lines(downstream, upstream));
}
