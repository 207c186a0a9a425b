import type { Tally } from "../search/search";
import { formatBytes, plural } from "../shared/format";
import { clip, patternOf, type Query } from "../shared/matcher";
import type { Match } from "../shared/messages";

/** Replaces the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, "\uFFFD");

/** A match as a pipe or a file gets it: exactly. */
export const plainLine = ({ path, line, text }: Match): string => `${path}:${line}:${text}\n`;

/** A match as a terminal gets it: printable, with a huge line cut down, and perhaps in colour. */
export function terminalLine(query: Query, colour: boolean): (match: Match) => string {
  const pattern = patternOf(query);
  const paint = (code: string, text: string) => (colour && text ? `\x1b[${code}m${text}\x1b[0m` : text);
  return ({ path, line, text }) => {
    const shown = printable(clip(text, pattern, 100, 400 + query.text.length));
    const marked = shown.replace(pattern, (found) => paint("1;31", found));
    return `${paint("35", printable(path))}:${paint("32", String(line))}:${marked}\n`;
  };
}

/** The line that ends a search. */
export function summary(tally: Tally, matches: number, problems: number, limit: number): string {
  const { files, bytes, binaryFiles } = tally;
  return [
    `${plural(matches, "matching line")}`,
    `${plural(files.value, "file")} read (${formatBytes(bytes.value)})`,
    binaryFiles.value > 0 && `${binaryFiles.value} skipped as binary`,
    problems > 0 && plural(problems, "error"),
    matches === limit && "stopped at the limit",
  ]
    .filter(Boolean)
    .join(", ");
}
