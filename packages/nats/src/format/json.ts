import { BrokerError } from "../broker/broker-error";

/** Deeper than this, a value is refused before it can overflow the stack. */
const DEEPEST = 1000;

/** Objects from another realm, as under Jest, have an `Object.prototype` of their own. */
function isPlain(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  // Of all prototypes, only `Array.prototype` is an array itself.
  if (Array.isArray(object)) return Array.isArray(prototype);
  if (prototype === null || prototype === Object.prototype) return true;
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === "Object";
}

/** `JSON.stringify`, except that it refuses what `JSON.parse` would give back as something else. */
class Writer {
  private readonly parents: object[] = [];
  private readonly path: (string | number)[] = [];

  write(value: unknown): string {
    switch (typeof value) {
      case "string":
      case "boolean":
        return JSON.stringify(value);
      case "number":
        if (!Number.isFinite(value)) this.refuse(String(value));
        return Object.is(value, -0) ? "-0" : String(value);
      case "object":
        return value === null ? "null" : this.writeContainer(value);
      default:
        this.refuse(value === undefined ? "undefined" : `a ${typeof value}`);
    }
  }

  private writeContainer(container: object): string {
    if (this.parents.includes(container)) this.refuse("a circular reference");
    if (this.parents.push(container) > DEEPEST) {
      this.path.length = 1;
      this.refuse(`nesting deeper than ${DEEPEST}`);
    }
    if (!isPlain(container)) {
      const name = container.constructor?.name || "a class";
      this.refuse(name === "Object" ? "an object with inherited properties" : `an instance of ${name}`);
    }
    for (const symbol of Object.getOwnPropertySymbols(container)) {
      if (Object.prototype.propertyIsEnumerable.call(container, symbol)) this.refuse("a symbol as a key");
    }
    const text = Array.isArray(container) ? this.writeArray(container) : this.writeObject(container);
    this.parents.pop();
    return text;
  }

  private writeArray(array: unknown[]): string {
    const items = Array.from(array, (item, index) => this.writeAt(index, item));
    if (Object.keys(array).length !== array.length) this.refuse("an array with named properties");
    return `[${items.join(",")}]`;
  }

  private writeObject(object: object): string {
    const fields: string[] = [];
    for (const [key, value] of Object.entries(object)) {
      // An absent property reads as `undefined` too.
      if (value !== undefined) fields.push(`${JSON.stringify(key)}:${this.writeAt(key, value)}`);
    }
    return `{${fields.join(",")}}`;
  }

  private writeAt(key: string | number, value: unknown): string {
    this.path.push(key);
    const text = this.write(value);
    this.path.pop();
    return text;
  }

  private refuse(what: string): never {
    const where = this.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
    throw new BrokerError(
      "badValue",
      `JSON cannot carry ${what}, at value${where}. Convert it before publishing.`,
    );
  }
}

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });

/** Throws a `BrokerError` for a value that would arrive changed. */
export function toJson(value: unknown): Uint8Array {
  return encoder.encode(new Writer().write(value));
}

const MAY_HOLD_HUGE_NUMBER = /\d{16}|\d[eE]\+?\d{3}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Programs in other languages write 64-bit ids, which `JSON.parse` rounds without a word. */
function checkNumbers(text: string): void {
  for (const [token] of text.matchAll(STRING_OR_NUMBER)) {
    if (token.startsWith('"')) continue;
    const number = Number(token);
    const changes =
      !Number.isFinite(number) ||
      (/^-?\d+$/.test(token) && String(number) !== token && BigInt(number) !== BigInt(token));
    if (changes) throw new RangeError(`the number ${token.slice(0, 40)} would be read as ${number}`);
  }
}

/** Throws unless `bytes` are JSON in UTF-8, whose whole numbers JavaScript can hold. */
export function fromJson(bytes: Uint8Array): unknown {
  const text = decoder.decode(bytes);
  const value = JSON.parse(text);
  if (MAY_HOLD_HUGE_NUMBER.test(text)) checkNumbers(text);
  return value;
}
