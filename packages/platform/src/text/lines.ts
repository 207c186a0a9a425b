import {
  checkCount,
  checkOptions,
  type Operator,
  type Publisher,
  produce,
  refuse,
  type Shape,
  type Subscriber,
} from "@sluice/core";
import { ChunkStage } from "./chunk-stage";

/** The options of {@link lines}. */
export interface LinesOptions {
  /** The greatest `length` of a line, without its end. The default is 16,777,216. */
  maxLength?: number | undefined;
  /** The one character that ends a line, such as `"\n"` or `"\0"`. By default LF, CRLF and CR all do. */
  separator?: string | undefined;
}

/**
 * The failure of a text with a line longer than `maxLength`.
 *
 * @example
 * ```ts
 * just("ok\ntoo long")
 *   .pipe(lines({ maxLength: 4 }))
 *   .sink({ value: console.log, failure: (error) => console.log(error.name, error.line) });
 * // logs: ok, LineTooLongError 2
 * ```
 */
export class LineTooLongError extends Error {
  override readonly name = "LineTooLongError";

  constructor(
    /** The number of the line, from 1. */
    readonly line: number,
    readonly maxLength: number,
  ) {
    super(
      `Line ${line} is longer than the limit of ${maxLength} characters. Raise \`maxLength\` to read it.`,
    );
  }
}

const LF = 10;

class Lines<Failure> extends ChunkStage<string, Failure, string, LineTooLongError> {
  private text = "";
  private position = 0;
  // Where the next separator and the next CR are, or the chunk's length. Kept so that no stretch is searched twice.
  private nextSeparator = -1;
  private nextReturn = -1;
  /** The start of the current line, from earlier chunks. */
  private partial = "";
  private afterReturn = false;
  private line = 1;

  constructor(
    downstream: Subscriber<string, Failure | LineTooLongError>,
    upstream: Publisher<string, Failure>,
    private readonly caller: string,
    private readonly maxLength: number,
    private readonly separator: string | undefined,
  ) {
    super(downstream, upstream);
  }

  protected load(text: string): void {
    if (typeof text !== "string")
      refuse(this.caller, "each chunk", "a string (use decodeText() first)", text);
    this.text = text;
    this.position = this.afterReturn && text.charCodeAt(0) === LF ? 1 : 0;
    if (text !== "") this.afterReturn = false;
    this.nextSeparator = -1;
    this.nextReturn = this.separator === undefined ? -1 : text.length;
  }

  protected step(): boolean {
    const { text, position } = this;
    if (this.nextSeparator < position) this.nextSeparator = this.find(this.separator ?? "\n");
    if (this.nextReturn < position) this.nextReturn = this.find("\r");
    const end = Math.min(this.nextSeparator, this.nextReturn);
    if (this.partial.length + end - position > this.maxLength) {
      this.fail(new LineTooLongError(this.line, this.maxLength));
      return false;
    }
    const line = this.partial + text.slice(position, end);
    if (end === text.length) {
      this.partial = line;
      return false;
    }
    let next = end + 1;
    if (end === this.nextReturn) {
      if (next === text.length) this.afterReturn = true;
      else if (next === this.nextSeparator) next++;
    }
    this.position = next;
    this.partial = "";
    this.line++;
    this.outlet.send(line);
    return true;
  }

  protected flush(): void {
    if (this.partial !== "") this.outlet.send(this.partial);
  }

  protected override release(): void {
    super.release();
    this.text = this.partial = "";
  }

  private find(character: string): number {
    const index = this.text.indexOf(character, this.position);
    return index < 0 ? this.text.length : index;
  }
}

/** `lines`, with the name that its errors give for the operator. */
export function splitLines(
  caller: string,
  options: LinesOptions | undefined,
): Operator<string, string, LineTooLongError, Shape> {
  checkOptions(caller, options);
  const { maxLength = 16_777_216, separator } = options ?? {};
  checkCount(caller, "maxLength", maxLength);
  if (separator !== undefined && (typeof separator !== "string" || separator.length !== 1)) {
    refuse(
      caller,
      "separator",
      "one character",
      separator,
      typeof separator === "string" ? RangeError : TypeError,
    );
  }
  return (upstream) => produce((downstream) => new Lines(downstream, upstream, caller, maxLength, separator));
}

/**
 * Splits chunks of text into lines, without their ends. LF, CRLF and CR all end a line, and the last line needs no
 * end. Asks upstream for one chunk at a time, when the last one is used up and downstream wants more.
 *
 * @example
 * ```ts
 * from(["one\r", "\ntw", "o\nthree"])
 *   .pipe(lines())
 *   .sink({ value: console.log, failure: console.error });
 * // logs: one, two, three
 * ```
 */
export function lines(options?: LinesOptions): Operator<string, string, LineTooLongError, Shape> {
  return splitLines("lines", options);
}
