import { refuse } from "@sluice/core";
import { ChunkStage } from "./chunk-stage";

/** The greatest length of a line or an event, unless `maxLength` says otherwise. */
export const DEFAULT_MAX_LENGTH = 16_777_216;

const LF = 10;

/** Where `character` next is, or the text's length. A blank line is common enough to look for first. */
function find(text: string, character: string, from: number): number {
  if (from < text.length && text.charCodeAt(from) === character.charCodeAt(0)) return from;
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

/** The base of an operator that takes chunks of text line by line. */
export abstract class LineStage<InputFailure, Output, AddedFailure> extends ChunkStage<
  string,
  InputFailure,
  Output,
  AddedFailure
> {
  /** The operator's name, for errors. */
  protected abstract readonly caller: string;
  protected abstract readonly maxLineLength: number;
  /** The one character that ends a line, if not LF, CRLF and CR. */
  protected separator: string | undefined = undefined;
  /** The start of the current line, from earlier chunks. */
  protected partial = "";
  private text = "";
  private position = 0;
  // Where the next separator and the next CR are, or the text's length. Kept so that no stretch is searched twice.
  private nextSeparator = -1;
  private nextReturn = -1;
  private afterReturn = false;

  /** Takes the line that runs from `start` to `end` in `text`. */
  protected abstract line(text: string, start: number, end: number): void;

  /** Fails, as soon as the current line has passed `maxLineLength`. */
  protected abstract tooLong(): void;

  protected load(text: string): void {
    if (typeof text !== "string")
      refuse(this.caller, "each chunk", "a string (use decodeText() first)", text);
    this.text = text;
    this.position = this.afterReturn && text.charCodeAt(0) === LF ? 1 : 0;
    if (text !== "") this.afterReturn = false;
    this.nextSeparator = -1;
    this.nextReturn = this.separator === undefined ? -1 : text.length;
  }

  /** Takes one line, and more for as long as downstream is ready. */
  protected step(): boolean {
    const { text, outlet, maxLineLength } = this;
    const separator = this.separator ?? "\n";
    let { position, nextSeparator, nextReturn, partial } = this;
    this.partial = "";
    do {
      if (nextSeparator < position) nextSeparator = find(text, separator, position);
      if (nextReturn < position) nextReturn = find(text, "\r", position);
      const start = position;
      const end = Math.min(nextSeparator, nextReturn);
      const length = partial.length + end - start;
      if (length > maxLineLength) {
        this.tooLong();
        return false;
      }
      if (end === text.length) {
        this.partial = partial + text.slice(start);
        return false;
      }
      position = end + 1;
      if (end === nextReturn) {
        if (position === text.length) this.afterReturn = true;
        else if (position === nextSeparator) position++;
      }
      if (partial.length === 0) this.line(text, start, end);
      else this.line(partial + text.slice(start, end), 0, length);
      partial = "";
    } while (outlet.ready && !this.paused);
    this.position = position;
    this.nextSeparator = nextSeparator;
    this.nextReturn = nextReturn;
    return true;
  }

  protected override release(): void {
    super.release();
    this.text = this.partial = "";
  }
}
