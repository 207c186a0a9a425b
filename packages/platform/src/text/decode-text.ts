import {
  checkOptions,
  type Operator,
  operator,
  type Publisher,
  produce,
  refuse,
  type Shape,
  type Subscriber,
} from "@sluice/core";
import { joinBytes } from "../bytes";
import { ChunkStage } from "./chunk-stage";
import { type Decoder, makeDecoder } from "./decoders";

/** The options of {@link decodeText}. */
export interface DecodeTextOptions {
  /** A label of the Encoding standard, for text without a byte-order mark. The default is `"utf-8"`. */
  encoding?: string | undefined;
  /** Whether invalid bytes are a failure, as by default, or become U+FFFD. */
  invalid?: "fail" | "replace" | undefined;
  /** For unmarked text that may not be UTF-8: the encoding to go on in, from the first byte that is not. */
  fallback?: string | undefined;
}

/**
 * The failure of bytes that are not text in their encoding.
 *
 * @example
 * ```ts
 * just(Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x21))
 *   .pipe(decodeText())
 *   .sink({ value: console.log, failure: (error) => console.log(error.encoding, error.offset) });
 * // logs: caf, utf-8 3
 * ```
 */
export class InvalidTextError extends Error {
  override readonly name = "InvalidTextError";

  constructor(
    readonly encoding: string,
    /** Counted in bytes from 0: where the invalid sequence starts in UTF-8, or where it shows in other encodings. */
    readonly offset: number,
  ) {
    super(
      `The text is not valid ${encoding} at byte ${offset}. If it is whole, name its \`encoding\` (such as ` +
        '"windows-1252"), or pass `invalid: "replace"`.' +
        (encoding === "big5" ? " It may also be a Hong Kong character, which Node cannot decode." : ""),
    );
  }
}

interface Settings {
  encoding: string;
  fallback: string | undefined;
  replace: boolean;
}

/** A larger chunk is decoded a piece at a time, as it could exceed the longest string. */
const PIECE = 65_536;

const MARKS = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

class DecodeText<Failure> extends ChunkStage<Uint8Array, Failure, string, InvalidTextError> {
  /** What has arrived and is not decoded, and how many bytes came before it. */
  private bytes: Uint8Array = new Uint8Array();
  private offset = 0;
  private decoder: Decoder | undefined = undefined;
  /** The encoding that invalid bytes are blamed on. */
  private encoding = "";

  constructor(
    downstream: Subscriber<string, Failure | InvalidTextError>,
    upstream: Publisher<Uint8Array, Failure>,
    private readonly settings: Settings,
  ) {
    super(downstream, upstream);
  }

  protected load(chunk: Uint8Array): void {
    if (!ArrayBuffer.isView(chunk)) refuse("decodeText", "each chunk", "a Uint8Array", chunk);
    const bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    this.bytes = this.bytes.length ? joinBytes([this.bytes, bytes]) : bytes;
  }

  protected step(): boolean {
    this.decode(false);
    return this.decoder !== undefined && this.bytes.length > 0;
  }

  protected flush(): void {
    this.decode(true);
  }

  protected override release(): void {
    super.release();
    this.bytes = new Uint8Array();
  }

  private decode(last: boolean): void {
    this.decoder ??= this.chooseDecoder(last);
    if (!this.decoder) return;
    const offset = this.offset;
    const { text, invalidAt } = this.decoder(this.take(PIECE), last);
    if (text !== "") this.outlet.send(text);
    if (invalidAt !== undefined) this.fail(new InvalidTextError(this.encoding, offset + invalidAt));
  }

  /** Gives nothing while the bytes so far could still become a byte-order mark. */
  private chooseDecoder(last: boolean): Decoder | undefined {
    const { encoding, fallback, replace } = this.settings;
    const start = this.bytes;
    const mark = MARKS.find(({ bytes }) => bytes.every((byte, i) => i >= start.length || start[i] === byte));
    if (mark && start.length >= mark.bytes.length) {
      this.take(mark.bytes.length);
      this.encoding = mark.encoding;
      return makeDecoder(mark.encoding, replace);
    }
    if (mark && !last) {
      // Upstream may fill the same buffer again.
      this.bytes = start.slice();
      return undefined;
    }
    this.encoding = fallback ?? encoding;
    return makeDecoder(encoding, replace, fallback);
  }

  private take(count: number): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(count);
    this.offset += taken.length;
    return taken;
  }
}

function standardName(argument: string, label: string): string {
  const allowed = "the label of an encoding that this platform's TextDecoder knows";
  if (typeof label !== "string") refuse("decodeText", argument, allowed, label);
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return refuse("decodeText", argument, allowed, label, RangeError);
  }
}

/**
 * Turns chunks of bytes into chunks of text, wherever they are cut. A byte-order mark is removed, and wins over
 * `encoding`. The text before an invalid byte is delivered before the failure. Asks upstream for one chunk at a time.
 *
 * @example
 * ```ts
 * just(Uint8Array.of(0x80, 0x35))
 *   .pipe(decodeText({ encoding: "windows-1252" }))
 *   .sink({ value: console.log, failure: console.error });
 * // logs: €5
 * ```
 */
export function decodeText(
  options: DecodeTextOptions & { invalid: "replace" },
): Operator<Uint8Array, string, never, Shape>;
export function decodeText(
  options?: DecodeTextOptions,
): Operator<Uint8Array, string, InvalidTextError, Shape>;
export function decodeText(
  options: DecodeTextOptions = {},
): Operator<Uint8Array, string, InvalidTextError, Shape> {
  checkOptions("decodeText", options);
  const { encoding = "utf-8", invalid = "fail", fallback } = options;
  if (invalid !== "fail" && invalid !== "replace") {
    refuse("decodeText", "invalid", '"fail" or "replace"', invalid, RangeError);
  }
  const settings = {
    encoding: standardName("encoding", encoding),
    fallback: fallback === undefined ? undefined : standardName("fallback", fallback),
    replace: invalid === "replace",
  };
  if (settings.fallback && settings.encoding !== "utf-8") {
    refuse("decodeText", "encoding", "UTF-8 when there is a fallback", encoding, RangeError);
  }
  return operator("decodeText", (upstream) =>
    produce((downstream) => new DecodeText(downstream, upstream, settings)),
  );
}
