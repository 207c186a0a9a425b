/** A literal text to look for. */
export interface Query {
  text: string;
  matchCase: boolean;
}

/** Finds every occurrence of the query, character for character. */
export function patternOf({ text, matchCase }: Query): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), matchCase ? "gu" : "giu");
}

/** Makes the test of whether a line contains the query. */
export function matcher(query: Query): (line: string) => boolean {
  if (query.matchCase) return (line) => line.includes(query.text);
  const pattern = patternOf(query);
  return (line) => line.search(pattern) >= 0;
}

/**
 * Cuts a line down to `length` characters, of which at most `lead` come before the first occurrence of `pattern`.
 * An ellipsis marks each cut.
 */
export function clip(line: string, pattern: RegExp, lead: number, length: number): string {
  if (line.length <= length) return line;
  const start = wholeCharacter(line, Math.max(0, line.search(pattern) - lead));
  const end = wholeCharacter(line, start + length);
  return `${start > 0 ? "…" : ""}${line.slice(start, end)}${end < line.length ? "…" : ""}`;
}

/** Moves an index that would split a surrogate pair to the start of the pair. */
function wholeCharacter(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}
