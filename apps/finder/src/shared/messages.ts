// What the page and the server say to each other. Each side checks what it is sent against these schemas.
import * as v from "valibot";

/** The longest text that the server looks for, in characters. */
export const MAX_QUERY_LENGTH = 200;

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const Query = v.object({
  text: v.pipe(
    v.string(),
    v.nonEmpty("The text is empty."),
    v.maxLength(MAX_QUERY_LENGTH, `The text is longer than the limit of ${MAX_QUERY_LENGTH} characters.`),
  ),
  matchCase: v.boolean(),
});

const Match = v.object({ kind: v.literal("match"), path: v.string(), line: Count, text: v.string() });
const Problem = v.object({
  kind: v.literal("problem"),
  path: v.string(),
  line: v.optional(Count),
  reason: v.string(),
});
export const Finding = v.variant("kind", [Match, Problem]);
export const Progress = v.object({ files: Count, bytes: Count });

/** A line that contains the text. */
export type Match = v.InferOutput<typeof Match>;
/** A line that was skipped or, without `line`, a file or folder that could not be searched to its end. */
export type Problem = v.InferOutput<typeof Problem>;
export type Finding = Match | Problem;
/** How much a search has read. */
export type Progress = v.InferOutput<typeof Progress>;

/** The place of a finding in a search. A problem without a line is the last finding of its path. */
const Cursor = v.object({ path: v.string(), line: v.optional(Count) });
export type Cursor = v.InferOutput<typeof Cursor>;

/** The request for a search's findings. With `after`, the search goes on from that finding. */
export const SearchRequest = v.object({ query: Query, after: v.optional(Cursor) });
export type SearchRequest = v.InferOutput<typeof SearchRequest>;

/** The request for a search's `Progress`, on the same socket. */
export const PROGRESS = "progress";

/** The query string of `GET /api/context`. The query says which part of a huge line to keep. */
export const ContextRequest = v.object({
  path: v.string(),
  line: v.pipe(v.string(), v.transform(Number), Count, v.minValue(1)),
  text: Query.entries.text,
  matchCase: v.pipe(
    v.picklist(["true", "false"]),
    v.transform((word) => word === "true"),
  ),
});

/** The answer to `GET /api/context`: the lines around a match. */
export const Context = v.array(v.object({ line: Count, text: v.string() }));
export type Context = v.InferOutput<typeof Context>;

/** The answer to `GET /api/status`: the name of the folder, and how many searches are open. */
export const Status = v.object({ folder: v.string(), searches: Count });
export type Status = v.InferOutput<typeof Status>;
