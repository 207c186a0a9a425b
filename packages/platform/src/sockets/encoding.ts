// Values as JSON. What JSON would change is written as { "$": tag, "v": content }, or refused.
import { makeError } from "../threads/pack";

/** How deep a value may be nested. It also ends a cycle, and keeps the other side from exhausting the stack. */
const MAX_DEPTH = 100;
/** The digits are limited because parsing them takes more than linear time. */
const BIGINT = /^-?\d{1,4096}$/;
const NUMBERS = ["NaN", "Infinity", "-Infinity", "-0"];
/** The fields of an error that cross though they are not enumerable. The stack is not among them. */
const HIDDEN_FIELDS = ["message", "cause", "errors"];

/** Says what cannot be carried, in words that may go to the other side. */
export class EncodingError extends TypeError {}

const tagged = ($: string, v?: unknown) => ({ $, v });

function unfit(what: string): never {
  throw new EncodingError(`a socket cannot carry ${what}`);
}

/** The name of an object's class. Built-in ones are told by name, since they may be of another realm. */
function classOf(value: object): string {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return "Object";
  return (Object.hasOwn(prototype, "constructor") && prototype.constructor?.name) || "a nameless class";
}

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

class Encoder {
  /** The objects that the current one is inside. */
  private readonly path: object[] = [];

  /** @param lenient - Leaves out the fields of an error that cannot be carried. */
  constructor(private readonly lenient: boolean) {}

  encode(value: unknown): unknown {
    switch (typeof value) {
      case "string":
      case "boolean":
        return value;
      case "number":
        if (Object.is(value, -0)) return tagged("number", "-0");
        return Number.isFinite(value) ? value : tagged("number", String(value));
      case "undefined":
        return tagged("undefined");
      case "bigint":
        return BIGINT.test(String(value)) ? tagged("bigint", String(value)) : unfit("over 4,096 digits");
      case "object":
        return value === null ? null : this.enter(value);
      default:
        return unfit(`a ${typeof value}`);
    }
  }

  private enter(value: object): unknown {
    const path = this.path;
    if (path.includes(value)) unfit("an object that contains itself");
    if (path.length === MAX_DEPTH) unfit(`more than ${MAX_DEPTH} levels of nesting`);
    path.push(value);
    try {
      return value instanceof Error ? this.error(value) : this.object(value);
    } finally {
      path.pop();
    }
  }

  private object(value: object): unknown {
    const name = classOf(value);
    if (name === "Object") return this.record(value as Record<string, unknown>);
    if (name === "Array" && Array.isArray(value)) return this.array(value);
    // By its tag, which Node's subclass shares.
    if (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array") {
      return tagged("bytes", toBase64(value as Uint8Array));
    }
    if (Object.keys(value).length === 0) {
      if (name === "Date") return tagged("date", this.encode(Date.prototype.getTime.call(value)));
      if (name === "Set") return tagged("set", this.list([...Set.prototype.values.call(value)]));
      if (name === "Map") return tagged("map", this.pairs([...Map.prototype.entries.call(value)]));
    }
    return unfit(`an instance of ${name}`);
  }

  private record(value: Record<string, unknown>): unknown {
    for (const symbol of Object.getOwnPropertySymbols(value)) {
      if (Object.prototype.propertyIsEnumerable.call(value, symbol)) unfit("a symbol as a key");
    }
    const copy: Record<string, unknown> = {};
    const keys = Object.keys(value);
    if (keys.includes("$") || keys.includes("__proto__"))
      return tagged("object", this.pairs(Object.entries(value)));
    for (const key of keys) copy[key] = this.encode(value[key]);
    return copy;
  }

  private array(value: unknown[]): unknown[] {
    // Indices come first, so the last key tells whether names make up for holes.
    const keys = Object.keys(value);
    const dense = keys.length === value.length && (keys.at(-1) ?? "-1") === String(value.length - 1);
    if (!dense) unfit("an array with holes or named fields");
    return this.list(value);
  }

  private error(error: Error): unknown {
    const fields: unknown[] = [];
    for (const key of new Set([...HIDDEN_FIELDS, ...Object.keys(error)])) {
      if (key === "stack" || key === "name" || !(key in error)) continue;
      try {
        fields.push([key, this.encode(error[key as keyof Error])]);
      } catch (problem) {
        if (!this.lenient) throw problem;
      }
    }
    return tagged("error", [["name", String(error.name)], ...fields]);
  }

  private list(values: unknown[]): unknown[] {
    return values.map((value) => this.encode(value));
  }

  private pairs(pairs: [unknown, unknown][]): unknown[] {
    return pairs.map((pair) => this.list(pair));
  }
}

/** The JSON text of a value. Throws an `EncodingError` if it would not arrive as it is. */
export function encode(value: unknown): string {
  return JSON.stringify(new Encoder(false).encode(value));
}

/** As `encode`, but an error goes without the fields that cannot be carried, as it does between threads. */
export function encodeFailure(failure: unknown): string {
  return JSON.stringify(new Encoder(true).encode(failure));
}

function decodePairs(pairs: unknown[], depth: number, named: boolean): [string, unknown][] {
  return pairs.map((pair) => {
    if (!Array.isArray(pair) || pair.length !== 2 || (named && typeof pair[0] !== "string"))
      unfit("such a pair");
    return [decode(pair[0], depth) as string, decode(pair[1], depth)];
  });
}

function decodeTagged(tag: unknown, content: unknown, depth: number): unknown {
  if (tag === "undefined") return undefined;
  if (typeof content === "string") {
    if (tag === "number" && NUMBERS.includes(content)) return Number(content);
    if (tag === "bigint" && BIGINT.test(content)) return BigInt(content);
    if (tag === "bytes") return fromBase64(content);
  } else if (Array.isArray(content)) {
    if (tag === "set") return new Set(content.map((item) => decode(item, depth)));
    if (tag === "map") return new Map(decodePairs(content, depth, false));
    if (tag === "object") return Object.fromEntries(decodePairs(content, depth, true));
    if (tag === "error") return decodeError(decodePairs(content, depth, true));
  } else if (tag === "date") {
    const time = decode(content, depth);
    if (typeof time === "number") return new Date(time);
  }
  return unfit("such a tag");
}

function decodeError(fields: [string, unknown][]): Error {
  const { name, message = "" } = Object.fromEntries(fields);
  if (typeof name !== "string" || typeof message !== "string") unfit("such an error");
  return makeError(
    name,
    fields.map(([key, value]) => [key, value, key !== "name" && !HIDDEN_FIELDS.includes(key)]),
  );
}

/** The value that parsed JSON stands for. It reuses `json`, and throws if `encode` cannot have written it. */
export function decode(json: unknown, depth = 0): unknown {
  if (json === Infinity || json === -Infinity) unfit("a number that is out of range");
  if (typeof json !== "object" || json === null) return json;
  // One more than is sent, for the tag of a number or the like at the bottom.
  if (depth > MAX_DEPTH) unfit(`more than ${MAX_DEPTH} levels of nesting`);
  if (Array.isArray(json)) return json.map((item) => decode(item, depth + 1));
  const record = json as Record<string, unknown>;
  if (Object.hasOwn(record, "$")) return decodeTagged(record.$, record.v, depth + 1);
  for (const key of Object.keys(record)) {
    if (key === "__proto__") unfit("an untagged __proto__");
    record[key] = decode(record[key], depth + 1);
  }
  return record;
}
