import {
  checkCount,
  checkOptions,
  type Operator,
  operator,
  type Publisher,
  produce,
  refuse,
  type Shape,
  type Subscriber,
} from "@sluice/core";
import { detach } from "./detach";
import { DEFAULT_MAX_LENGTH, LineStage } from "./line-stage";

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

/** {@link LinesOptions}, checked. */
export interface LineSettings {
  caller: string;
  maxLength: number;
  separator: string | undefined;
}

export function lineSettings(caller: string, options: LinesOptions | undefined): LineSettings {
  checkOptions(caller, options);
  const { maxLength = DEFAULT_MAX_LENGTH, separator } = options ?? {};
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
  return { caller, maxLength, separator };
}

/** Lines are cut from copies of this length, so that one that is kept holds no more. A copy each costs a fifth more. */
const BLOCK = 512;

/** The base of an operator that numbers its lines, of which the last needs no end. */
export abstract class NumberedLines<InputFailure, Output, AddedFailure> extends LineStage<
  InputFailure,
  Output,
  AddedFailure | LineTooLongError
> {
  protected readonly caller: string;
  protected readonly maxLineLength: number;
  /** How many lines have been taken. */
  protected count = 0;
  /** A copy of part of the chunk, and where in the chunk it starts. */
  private block = "";
  private blockStart = 0;

  constructor(
    downstream: Subscriber<Output, InputFailure | AddedFailure | LineTooLongError>,
    upstream: Publisher<string, InputFailure>,
    settings: LineSettings,
  ) {
    super(downstream, upstream);
    this.caller = settings.caller;
    this.maxLineLength = settings.maxLength;
    this.separator = settings.separator;
  }

  protected abstract take(line: string): void;

  protected override load(text: string): void {
    super.load(text);
    this.block = "";
    this.blockStart = 0;
  }

  protected step(): boolean {
    const text = this.nextLine();
    if (text === undefined) return false;
    this.count++;
    this.take(this.cut(text));
    return true;
  }

  protected tooLong(): void {
    this.fail(new LineTooLongError(this.count + 1, this.maxLineLength));
  }

  protected flush(): void {
    const last = this.partial;
    this.partial = "";
    if (last === "") return;
    this.count++;
    this.take(detach(last));
  }

  /** The line that was found in `text`, which may be kept. */
  protected cut(text: string): string {
    const { start, end } = this;
    // This one may have been joined from several chunks.
    if (start === 0) return detach(text.slice(0, end));
    if (end > this.blockStart + this.block.length) {
      this.block = detach(text.slice(start, Math.max(end, start + BLOCK)));
      this.blockStart = start;
    }
    return this.block.slice(start - this.blockStart, end - this.blockStart);
  }
}

/** The publishers that `lines` has made. */
export const withoutLineEnds: WeakSet<object> = /* @__PURE__ */ new WeakSet();

class Lines<Failure> extends NumberedLines<Failure, string, never> {
  protected take(line: string): void {
    this.outlet.send(line);
  }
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
  const settings = lineSettings("lines", options);
  return operator("lines", <F>(upstream: Publisher<string, F>) => {
    const result = produce<string, F | LineTooLongError>(
      (downstream) => new Lines(downstream, upstream, settings),
    );
    withoutLineEnds.add(result);
    return result;
  });
}
