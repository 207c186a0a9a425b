import { refuse } from "@sluice/core";
import { ChunkStage } from "./chunk-stage";

/** The greatest length of a line or an event, unless `maxLength` says otherwise. */
export const DEFAULT_MAX_LENGTH = 16_777_216;

const LF = 10;

/** Where `character` next is, or the text's length. */
function find(text: string, character: string, from: number): number {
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
  /** Where the line that `nextLine` found lies, in the text that it gave. */
  protected start = 0;
  protected end = 0;
  private text = "";
  private position = 0;
  // Where the next separator and the next CR are, or the text's length. Kept so that no stretch is searched twice.
  private nextSeparator = -1;
  private nextReturn = -1;
  private afterReturn = false;
  private onlyLineFeeds = false;

  /** Fails, as soon as the current line has passed `maxLineLength`. */
  protected abstract tooLong(): void;

  protected load(text: string): void {
    if (typeof text !== "string")
      refuse(this.caller, "each chunk", "a string (use decodeText() first)", text);
    this.text = text;
    this.position = this.afterReturn && text.charCodeAt(0) === LF ? 1 : 0;
    if (text !== "") this.afterReturn = false;
    this.nextSeparator = -1;
    this.nextReturn = this.separator === undefined ? find(text, "\r", this.position) : text.length;
    this.onlyLineFeeds = this.nextReturn === text.length && (this.separator ?? "\n") === "\n";
  }

  /** Finds the next whole line of the chunk, and gives a text that holds it, so that it need not be cut out. */
  protected nextLine(): string | undefined {
    const { text, position } = this;
    // The common case is kept small enough to be inlined, which makes a line a fifth cheaper.
    if (this.onlyLineFeeds && this.partial === "" && position < text.length) {
      const end = text.charCodeAt(position) === LF ? position : text.indexOf("\n", position);
      if (end >= 0 && end - position <= this.maxLineLength) return this.found(text, position, end, end + 1);
    }
    return this.nextLineOfAnyKind();
  }

  protected override release(): void {
    super.release();
    this.text = this.partial = "";
  }

  private nextLineOfAnyKind(): string | undefined {
    const { text, position, partial } = this;
    if (this.nextSeparator < position) this.nextSeparator = find(text, this.separator ?? "\n", position);
    if (this.nextReturn < position) this.nextReturn = find(text, "\r", position);
    const end = Math.min(this.nextSeparator, this.nextReturn);
    const length = partial.length + end - position;
    if (length > this.maxLineLength) {
      this.tooLong();
      return undefined;
    }
    if (end === text.length) {
      this.partial += text.slice(position);
      return undefined;
    }
    let next = end + 1;
    if (end === this.nextReturn) {
      if (next === text.length) this.afterReturn = true;
      else if (next === this.nextSeparator) next++;
    }
    if (partial === "") return this.found(text, position, end, next);
    this.partial = "";
    return this.found(partial + text.slice(position, end), 0, length, next);
  }

  private found(text: string, start: number, end: number, next: number): string {
    this.start = start;
    this.end = end;
    this.position = next;
    return text;
  }
}
