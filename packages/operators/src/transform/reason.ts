/** What a thrown value says of itself, for the message of an error that wraps it. */
export function reasonOf(cause: unknown): string {
  if (Object(cause) !== cause) return String(cause);
  const { message } = cause as { message?: unknown };
  return typeof message === "string" ? message : "see the error's cause";
}
