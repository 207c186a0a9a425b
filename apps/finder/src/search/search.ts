import type { Stats } from "node:fs";
import { empty, fromAsyncIterable, just, ObservableObject, type Publisher } from "@sluice/core";
import { assertNoFailure, catchError, compactMap, concatMap, dropWhile } from "@sluice/operators";
import { formatNumber } from "../shared/format";
import { matcher, type Query } from "../shared/matcher";
import type { Cursor, Finding } from "../shared/messages";
import { MAX_LINE_LENGTH, readLines } from "./read-lines";
import { type Entry, walk } from "./walk";

/** What a search has done so far. */
export class Tally extends ObservableObject {
  readonly files = this.published(0);
  readonly bytes = this.published(0);
  readonly binaryFiles = this.published(0);
}

export interface SearchOptions {
  /** A finding of an earlier search, to go on from. */
  after?: Cursor | undefined;
  /** Where the results are written. Searching that file would find each result again, and never end. */
  output?: Stats;
}

/**
 * The lines at or below `root` that contain the query, in order of path and line, and what could not be read. It
 * reads only while there is demand.
 */
export function search(
  root: Entry,
  query: Query,
  tally: Tally,
  options: SearchOptions = {},
): Publisher<Finding> {
  const { after, output } = options;
  const matches = matcher(query);

  function searchFile(file: Entry): Publisher<Finding> {
    const { path } = file;
    let line = 0;
    tally.files.value++;
    return readLines(file, { onRead: (bytes) => (tally.bytes.value += bytes), output }).pipe(
      compactMap((text): Finding | undefined => {
        line++;
        if (text.length > MAX_LINE_LENGTH) {
          const reason = `line ${line} is longer than ${formatNumber(MAX_LINE_LENGTH)} characters, so it is skipped`;
          return { kind: "problem", path, line, reason };
        }
        return matches(text) ? { kind: "match", path, line, text } : undefined;
      }),
      catchError(({ binary, reason }) => {
        if (!binary) return just<Finding>({ kind: "problem", path, reason });
        tally.binaryFiles.value++;
        return empty();
      }),
    );
  }

  const isKnown = (finding: Finding) =>
    finding.path === after?.path && (finding.line ?? Infinity) <= (after.line ?? Infinity);

  return fromAsyncIterable(() => walk(root, after?.path.split("/"))).pipe(
    assertNoFailure(),
    concatMap((entry) => (entry.kind === "problem" ? just(entry) : searchFile(entry))),
    dropWhile(isKnown),
  );
}
