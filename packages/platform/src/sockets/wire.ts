// The messages of `expose` and `fromPort` as text, in the format that docs/wire-format.md describes.
import { messageOf } from "../message-of";
import type { Message } from "../threads/messages";
import { unpack } from "../threads/pack";
import { PortError } from "../threads/port-error";
import { decode, EncodingError, encode, encodeFailure } from "./encoding";

const VERSION = 1;

/** No message is longer than this without its values, request or error. */
export const ENVELOPE_BYTES = 128;

/** Says which rule the other side broke. It quotes nothing, and is short enough for a close frame. */
export class Breach extends Error {}

function frame(type: string, id?: string, rest = ""): string {
  return `{"sluice":${VERSION},"type":"${type}"${id === undefined ? "" : `,"id":${id}`}${rest}}`;
}

/** Asks for a sign of life, and gives one. */
export const PING = /* @__PURE__ */ frame("ping");
export const PONG = /* @__PURE__ */ frame("pong");

/** What the other side can send. */
export type Incoming = Message | { sluice: "ping" } | { sluice: "pong" };

/** Ends a subscription for a reason that is not its publisher's failure. */
export function writeAbort(id: string, fault: "defect" | "limit" | "encoding", message: string): string {
  return frame("aborted", id, `,"fault":"${fault}","message":${JSON.stringify(message.slice(0, 200))}`);
}

/** The text of a message whose `values`, if any, are encoded already. Throws if the rest cannot be. */
export function write(message: Message): string {
  const { sluice: type } = message;
  switch (type) {
    case "subscribe": {
      const request = message.request === undefined ? "" : `,"request":${encode(message.request)}`;
      return frame(type, message.id, `,"demand":${message.demand}${request}`);
    }
    case "request":
      return frame(type, message.id, `,"demand":${message.demand}`);
    case "values":
      return frame(type, message.id, `,"values":[${message.values.join()}]`);
    case "failure":
      return frame(type, message.id, `,"error":${encodeFailure(unpack(message.thrown))}`);
    case "defect":
      return writeAbort(message.id, "defect", "its publisher had a defect");
    case "uncloneable": {
      // Anything else was thrown by the user's code, such as a getter.
      const cause = unpack(message.thrown);
      return writeAbort(message.id, "encoding", cause instanceof EncodingError ? cause.message : "it threw");
    }
    default:
      return frame(type, "id" in message ? message.id : undefined);
  }
}

function wholeNumber(value: unknown, field: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw new Breach(`a message's ${field} is not a whole number`);
}

function readValue(json: unknown): unknown {
  try {
    return decode(json);
  } catch (error) {
    throw new Breach(error instanceof EncodingError ? messageOf(error) : "a value is not validly encoded");
  }
}

function readAbort({ fault, message }: Record<string, unknown>): PortError {
  if (typeof message === "string") {
    if (fault === "encoding") return new PortError("clone", new TypeError(message));
    if (fault === "defect" || fault === "limit") return new PortError("closed", new Error(message), fault);
  }
  throw new Breach("an aborted message has no known fault, or no message");
}

function parse(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new Breach("a message is not JSON");
  }
}

/** Reads what the other side sent. Throws a `Breach` unless it is a message of this version. */
export function read(text: string): Incoming {
  const json = parse(text);
  const { sluice: version, type } = json;
  if (typeof version !== "number") throw new Breach("a message is not of socketPort's format");
  if (version !== VERSION)
    throw new Breach(`a message is of version ${version}, and only ${VERSION} is known`);
  if (type === "ready" || type === "withdrawn" || type === "ping" || type === "pong") return { sluice: type };
  const id = String(wholeNumber(json.id, "id"));
  switch (type) {
    case "subscribe":
      return {
        sluice: type,
        id,
        demand: wholeNumber(json.demand, "demand"),
        request: readValue(json.request),
      };
    case "request":
      return { sluice: type, id, demand: wholeNumber(json.demand, "demand") };
    case "cancel":
    case "subscribed":
    case "finished":
      return { sluice: type, id } as Message;
    case "values":
      if (!Array.isArray(json.values)) throw new Breach("a message's values are not an array");
      return { sluice: type, id, values: json.values.map(readValue) };
    case "failure":
      if (!("error" in json)) throw new Breach("a failure has no error");
      return { sluice: type, id, thrown: { value: readValue(json.error) } };
    case "aborted":
      return { sluice: "failure", id, thrown: { value: readAbort(json) } };
    default:
      throw new Breach("a message is of no known type");
  }
}

/** Whether `text` takes more than `limit` bytes in UTF-8. Most texts need no counting. */
export function exceeds(text: string, limit: number): boolean {
  return text.length * 3 > limit && (text.length > limit || new TextEncoder().encode(text).length > limit);
}
