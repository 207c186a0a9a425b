/** The `code` of a Node error, such as `"ENOENT"`. */
export function codeOf(cause: unknown): string | undefined {
  const code = (cause as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** The error of a stream that was closed before its time. */
export function closedEarly(): Error {
  return Object.assign(new Error("it is already closed"), { code: "ERR_STREAM_PREMATURE_CLOSE" });
}
