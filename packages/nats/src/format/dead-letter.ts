import type { Message } from "../broker/connection";
import { escapeHeader, MESSAGE_ID, type Parcel, toHeaders, unescapeHeader } from "./headers";

/** A message that was given up on, as `queue.deadLetters` holds it. */
export interface DeadLetter {
  /**
   * - `"undecodable"`: it is not JSON, or the schema refused it.
   * - `"failed"`: its last attempt failed or timed out.
   * - `"defect"`: its handler had a defect.
   * - `"crashed"`: workers kept dying with it, the last while running nothing else.
   */
  reason: "undecodable" | "failed" | "defect" | "crashed";
  /** How many attempts it had. */
  attempts: number;
  /** The last error in words, up to 1,000 characters. It is cut short if the message left no room for it. */
  error: string;
  /** The message as text: JSON, unless it is `"undecodable"`. */
  text: string;
  /** The message exactly as it was published. */
  bytes: Uint8Array;
}

const REASONS: readonly string[] = ["undecodable", "failed", "defect", "crashed"];
const ERROR = "Sluice-Error";
const LONGEST_ERROR = 1000;

/** Anything can be thrown, even what has no text. */
function wordsOf(error: unknown): string {
  try {
    const text = String(error);
    return text === "[object Object]" ? JSON.stringify(error) : text;
  } catch {
    return "An error that cannot be put in words";
  }
}

/**
 * The body is the message itself and the reason is in the subject, so that there is room for a dead letter of even
 * the largest message. The headers take what room is left of `maxPayload`.
 */
export function packDeadLetter(
  subject: string,
  letter: { id: string; reason: DeadLetter["reason"]; attempts: number; error: unknown; bytes: Uint8Array },
  maxPayload: number,
): Parcel {
  const parcel = { subject: `${subject}.${letter.reason}.${letter.attempts}`, data: letter.bytes };
  const words = wordsOf(letter.error);
  for (let length = LONGEST_ERROR; length > 0; length >>= 1) {
    const headers = toHeaders({ [MESSAGE_ID]: letter.id, [ERROR]: escapeHeader(words.slice(0, length)) });
    if (headers.size + letter.bytes.length <= maxPayload) return { ...parcel, headers };
  }
  return { ...parcel, headers: undefined };
}

export function unpackDeadLetter({ subject, data, headers }: Message): DeadLetter {
  const [reason = "", attempts = ""] = subject.split(".").slice(-2);
  if (!REASONS.includes(reason) || !/^\d+$/.test(attempts)) {
    throw new TypeError(`${subject} is not the subject of a dead letter`);
  }
  return {
    reason: reason as DeadLetter["reason"],
    attempts: Number(attempts),
    error: unescapeHeader(headers?.get(ERROR) ?? ""),
    text: new TextDecoder().decode(data),
    // The client's array is a view of all that came in one read.
    bytes: new Uint8Array(data),
  };
}
