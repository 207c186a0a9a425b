import { messageOf } from "../message-of";

/** How far a chain of causes is followed. It may be a cycle. */
const DEPTH = 5;

// Not through `URL`, as a relative or invalid address has to be cleaned too.
const CREDENTIALS = /^((?:\s*[a-z][a-z\d+.-]*:)?[/\\]{2,}|\s*https?:[/\\]*)([^/?#]*)@/i;

function isValid(url: string): boolean {
  try {
    return Boolean(new URL(url));
  } catch {
    return false;
  }
}

/** An address without its credentials, query string and fragment. */
export function publicUrl(url: string): string {
  // The rest of a data URL is its content.
  if (/^\s*data:/i.test(url)) return "data:";
  const bare = url.replace(CREDENTIALS, "$1");
  // A password with an unescaped `/`, `?` or `#` in it makes the address invalid, and has no clear end.
  const isBroken = !isValid(url) && /^\s*[a-z][a-z\d+.-]*:\/\//i.test(url);
  return (isBroken ? bare.replace(/\/\/.*@/s, "//") : bare).replace(/[?#].*/s, "");
}

/** Takes the secrets of `url`, and those of any other address, out of a text. */
export function redact(text: string, url: string): string {
  const query = /\?[^#]+/.exec(url)?.[0];
  const cleaned = text.split(url).join(publicUrl(url));
  return (query ? cleaned.split(query).join("") : cleaned)
    .replace(/\/\/[^\s/]*@/g, "//")
    .replace(/\?[^\s"'?]+/g, "");
}

function isClean(value: unknown, url: string, depth: number): boolean {
  if (typeof value === "string") return redact(value, url) === value;
  if (typeof value !== "object" || value === null) return true;
  if (depth === 0) return false;
  const fields = value as Record<string, unknown>;
  // The stack repeats the message, and its frames may have query strings of their own.
  const keys = new Set(["message", "href", "url", ...Object.getOwnPropertyNames(value)]);
  return [...keys].every((key) => key === "stack" || isClean(fields[key], url, depth - 1));
}

/** `cause` itself if logging it gives nothing away, or else a copy with its name, code and redacted message. */
export function redactCause(cause: unknown, url: string, depth = DEPTH): unknown {
  if (isClean(cause, url, DEPTH)) return cause;
  if (typeof cause === "string") return redact(cause, url);
  const { name, code, cause: inner } = cause as { name?: unknown; code?: unknown; cause?: unknown };
  const options =
    inner !== undefined && depth > 1 ? { cause: redactCause(inner, url, depth - 1) } : undefined;
  const copy = new Error(redact(messageOf(cause), url), options);
  return Object.assign(copy, typeof name === "string" && { name }, typeof code === "string" && { code });
}

/** The words of the innermost cause that has any. Node's outer ones only say "fetch failed" or "terminated". */
export function rootMessage(cause: unknown, depth = DEPTH): string {
  if (cause === undefined || cause === null || depth === 0) return "";
  const { cause: inner, errors } = cause as { cause?: unknown; errors?: unknown[] };
  return rootMessage(inner ?? errors?.[0], depth - 1) || messageOf(cause);
}
