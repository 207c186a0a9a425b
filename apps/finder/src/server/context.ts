import { fail, fromAsyncIterable } from "@sluice/core";
import { collect, first, flatMap, map, mapError, outputIn } from "@sluice/operators";
import { replaceEmptyWithError, type Single } from "@sluice/traits";
import { readLines } from "../search/read-lines";
import { type Entry, reasonOf, walk } from "../search/walk";
import { clip, patternOf, type Query } from "../shared/matcher";
import type { Context } from "../shared/messages";

/** How many lines are shown on each side of a match. */
const AROUND = 15;
const NOT_FOUND = "There is no such file in the folder.";

/** Cuts a line down to what the server sends: 500 characters, which always hold the first match. */
export const clipLine = (text: string, pattern: RegExp): string => clip(text, pattern, 100, 500);

/**
 * The lines around `line` of a file, or the reason why they cannot be shown. `path` is only ever compared with the
 * names that the walk lists, and never opened. So nothing can be read that a search would not find.
 */
export function contextOf(root: Entry, path: string, line: number, query: Query): Single<Context, string> {
  const pattern = patternOf(query);
  const start = Math.max(1, line - AROUND);
  return fromAsyncIterable(() => walk(root, path.split("/")), reasonOf).pipe(
    first(),
    replaceEmptyWithError(NOT_FOUND),
    flatMap((entry) =>
      entry.kind === "file" && entry.path === path
        ? readLines(entry).pipe(mapError(({ reason }) => `The file cannot be read: ${reason}.`))
        : fail(NOT_FOUND),
    ),
    outputIn(start - 1, line + AROUND),
    map((text) => clipLine(text, pattern)),
    collect(),
    map((texts) => texts.map((text, index) => ({ line: start + index, text }))),
  );
}
