import { reasonOf } from "./reason";
import type { SchemaIssue } from "./standard-schema";

/** The issues that an exception carries, as those from the `parse` of Zod and Valibot do. */
function issuesOf(cause: unknown): readonly SchemaIssue[] {
  const issues = (cause as { issues?: Partial<SchemaIssue>[] } | undefined)?.issues;
  const wellFormed =
    Array.isArray(issues) &&
    issues.every((issue) => typeof issue?.message === "string" && Array.isArray(issue.path ?? []));
  return wellFormed ? (issues as SchemaIssue[]) : [];
}

function formatPath(path: SchemaIssue["path"]): string {
  let text = "";
  for (const segment of path ?? []) {
    const key: unknown = typeof segment === "object" ? segment?.key : segment;
    // The key of a Map or Set entry can be anything.
    if (typeof key !== "string") text += `[${Object(key) === key ? typeof key : String(key)}]`;
    else if (/^[A-Za-z_$][\w$]*$/.test(key)) text += text ? `.${key}` : key;
    else text += `[${JSON.stringify(key)}]`;
  }
  return text;
}

/**
 * The failure of a value that could not be decoded. Its message names the first issue and where it is. If the
 * decoder threw, `cause` is what it threw.
 *
 * @example
 * ```ts
 * const error = new DecodeError({ issues: [{ message: "Expected a string", path: ["tags", 0] }], line: 3 });
 * console.log(error.message);
 * // logs: Could not decode line 3 at tags[0]: Expected a string
 * ```
 */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** Everything that the schema found wrong. Empty if the decoder threw an error that lists no issues. */
  readonly issues: readonly SchemaIssue[];
  /** Where the first issue is, such as `user.tags[0]`. Empty for the value as a whole. */
  readonly path: string;
  /** The line of the input, counted from 1, if it was read by lines. */
  readonly line: number | undefined;

  constructor(
    details: { issues?: readonly SchemaIssue[] | undefined; cause?: unknown; line?: number | undefined } = {},
  ) {
    const { cause, line, issues = issuesOf(cause) } = details;
    const path = formatPath(issues[0]?.path);
    const subject = `${line === undefined ? "the value" : `line ${line}`}${path && ` at ${path}`}`;
    const reason = issues[0]?.message ?? (cause === undefined ? "it is not valid" : reasonOf(cause));
    const others = issues.length > 1 ? ` (and ${issues.length - 1} more)` : "";
    super(`Could not decode ${subject}: ${reason}${others}`, cause === undefined ? undefined : { cause });
    this.issues = issues;
    this.path = path;
    this.line = line;
  }
}
