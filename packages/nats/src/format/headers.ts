import { headers, type MsgHdrs } from "@nats-io/nats-core";

/** The header by which the broker tells that it has a message already. */
export const MESSAGE_ID = "Nats-Msg-Id";

/**
 * All but printable ASCII; the escape character; spaces that would be trimmed; and the start of the broker's own
 * header names, which older servers act on wherever in the headers they find them.
 */
const UNSAFE = /[^ -$&-~]+|^ | $|N(?=ats-)/g;

const encoder = /* @__PURE__ */ new TextEncoder();

const percentEncode = (text: string) =>
  Array.from(encoder.encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");

/** Any text as the value of a header. Unpaired surrogates aside, `decodeURIComponent` gives it back. */
export const escapeHeader = (text: string) => text.replace(UNSAFE, percentEncode);

export function unescapeHeader(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** Headers, whose values are already escaped, and their size on the wire. */
export interface Headers {
  fields: MsgHdrs;
  size: number;
}

export function toHeaders(values: Record<string, string>): Headers {
  const fields = headers();
  let size = "NATS/1.0\r\n\r\n".length;
  for (const [name, value] of Object.entries(values)) {
    fields.append(name, value);
    size += name.length + value.length + ": \r\n".length;
  }
  return { fields, size };
}

/** A message on its way to a stream. */
export interface Parcel {
  subject: string;
  data: Uint8Array;
  headers: Headers | undefined;
}
