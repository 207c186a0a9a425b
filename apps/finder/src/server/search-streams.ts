import { fail, just, type Publisher } from "@sluice/core";
import { map, prepend, throttle } from "@sluice/operators";
import { expose, socketPort } from "@sluice/platform";
import * as v from "valibot";
import type { WebSocket } from "ws";
import { search, Tally } from "../search/search";
import type { Entry } from "../search/walk";
import { patternOf } from "../shared/matcher";
import { type Finding, PROGRESS, type Progress, SearchRequest } from "../shared/messages";
import { clipLine } from "./context";

/** The findings of a search as they are sent, with long lines cut down. */
export function findingsOf(root: Entry, { query, after }: SearchRequest, tally: Tally): Publisher<Finding> {
  const pattern = patternOf(query);
  return search(root, query, tally, { after }).pipe(
    map((finding) =>
      finding.kind === "match" ? { ...finding, text: clipLine(finding.text, pattern) } : finding,
    ),
  );
}

export const progressOf = ({ files, bytes }: Tally): Progress => ({ files: files.value, bytes: bytes.value });

/** How much has been read: now, and up to ten times a second while it changes. */
export function progressReports(tally: Tally): Publisher<Progress> {
  return tally.changes.pipe(
    prepend(just()),
    throttle(100),
    map(() => progressOf(tally)),
  );
}

/**
 * Offers one search on a socket, as two streams: its findings, which are read only as the page asks for them, and its
 * progress, which shows while nothing is being found. A failure is the reason why there is no search.
 */
export function exposeSearch(socket: WebSocket, root: Entry, refusal: string | undefined): void {
  const tally = new Tally();
  let started = false;

  function choose(request: unknown): Publisher<Finding | Progress, string> {
    if (refusal) return fail(refusal);
    if (request === PROGRESS) return progressReports(tally);
    const { success, output, issues } = v.safeParse(SearchRequest, request);
    if (!success) return fail(issues[0].message);
    if (started) return fail("A socket serves one search.");
    started = true;
    return findingsOf(root, output, tally);
  }

  expose(choose, socketPort(socket, { maxSubscriptions: 2 }));
}
