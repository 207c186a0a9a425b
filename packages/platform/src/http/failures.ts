import { DecodeError } from "@sluice/operators";
import type { Refusal } from "../schema";
import type { Call } from "./call";
import { NetworkError } from "./errors";
import { redact, redactCause, rootMessage } from "./redact";

/** The `NetworkError` of a call, without its secrets. */
export function networkError(
  { summary, address }: Call,
  reason: NetworkError["reason"],
  thrown: unknown,
  words?: string,
  status?: number,
): NetworkError {
  const cause = redactCause(thrown, address);
  return new NetworkError({
    ...summary,
    reason,
    detail: words ?? (rootMessage(cause) || reason),
    status,
    cause,
  });
}

/** The `DecodeError` of a call, which names the request and leaves out its secrets. */
export function decodeError({ summary, address }: Call, refusal: Refusal, status: number): DecodeError {
  // Taken first, since the cleaned copy of a cause has none.
  const { issues } = new DecodeError(refusal);
  const error = new DecodeError({ issues, cause: redactCause(refusal.cause, address) });
  const message = `${summary.method} ${summary.url} failed after status ${status}: ${redact(error.message, address)}`;
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}
