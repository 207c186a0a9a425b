/** The words of whatever was thrown, for quoting in another error. */
export function messageOf(thrown: unknown): string {
  if (Object(thrown) !== thrown) return String(thrown);
  const message = (thrown as { message?: unknown }).message;
  return typeof message === "string" ? message : "";
}
