import { BrokerError, type BrokerErrorReason } from "./broker-error";
import type { Message } from "./connection";

/** An error as JetStream's API states it. */
export interface ApiError {
  code: number;
  err_code: number;
  description: string;
}

/** The values of `err_code` that a caller acts on. */
export const CODES = {
  noPeers: 10005,
  consumerNotFound: 10014,
  streamExists: 10058,
  streamNotFound: 10059,
  consumerExists: 10148,
} as const;

const REASONS: Record<number, BrokerErrorReason> = {
  10002: "full",
  10023: "full",
  10047: "full",
  10039: "noJetStream",
  10076: "noJetStream",
  10054: "tooLarge",
  10097: "tooLarge",
  // The subjects belong to another stream, or the messages to another consumer.
  10065: "conflict",
  10099: "conflict",
  10100: "conflict",
  10014: "deleted",
  10059: "deleted",
};

/** One code covers every way in which storing can fail, so its words decide. */
const STORE_FAILED = 10077;

/** The leader has changed; the stream or the consumer is offline; a message with the same id is being stored. */
const PASSING = [10009, 10118, 10119, 10158];

/** The reason to fail with, or `undefined` for an error that passes, as those during an election do. */
export function reasonOf({ code, err_code, description }: ApiError): BrokerErrorReason | undefined {
  if (err_code === STORE_FAILED && /^maximum .* exceeded|no space/.test(description)) return "full";
  if (err_code === STORE_FAILED && /too? large/.test(description)) return "tooLarge";
  return (
    REASONS[err_code] ?? (code === 503 || code === 429 || PASSING.includes(err_code) ? undefined : "refused")
  );
}

const LEADS: Partial<Record<BrokerErrorReason, string>> = {
  full: "is full",
  noJetStream: "needs JetStream",
  tooLarge: "cannot take so large a value",
  conflict: "clashes with what the broker has",
  deleted: "was deleted",
};

export function errorOf(queue: string, error: ApiError): BrokerError {
  const reason = reasonOf(error) ?? "unavailable";
  const lead = LEADS[reason] ?? "cannot be used";
  return new BrokerError(
    reason,
    `The queue "${queue}" ${lead}. The broker says: ${error.description}`,
    error,
  );
}

/** Whether the server answered that nothing listens on the subject. */
export const isNoResponders = (message: Message) => message.headers?.code === 503;

const decoder = /* @__PURE__ */ new TextDecoder();

/** The JSON object in a reply, or `undefined` if it holds anything else. */
export function parseReply(message: Message): { error?: ApiError; type?: string; seq?: number } | undefined {
  try {
    const body = JSON.parse(decoder.decode(message.data));
    return typeof body === "object" ? (body ?? undefined) : undefined;
  } catch {
    return undefined;
  }
}
