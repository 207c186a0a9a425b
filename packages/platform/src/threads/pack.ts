/** A thrown value as it crosses a port. Cloning an error by itself would lose its own name and fields. */
export type Packed =
  { value: unknown } | { name: string; fields: [key: string, value: Packed, listed: boolean][] };

/** How far errors inside errors are followed. They may form a cycle. */
const DEPTH = 8;

function isCloneable(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

/** Takes an error apart, leaving out the fields that cannot be cloned. Any other value is left as it is. */
export function pack(thrown: unknown, depth = DEPTH): Packed {
  if (!(thrown instanceof Error) || depth === 0) return { value: thrown };
  const fields: [string, Packed, boolean][] = [];
  for (const key of new Set(["message", "stack", ...Object.getOwnPropertyNames(thrown)])) {
    const field = pack(thrown[key as keyof Error], depth - 1);
    const listed = Object.prototype.propertyIsEnumerable.call(thrown, key);
    if (!("value" in field) || isCloneable(field.value)) fields.push([key, field, listed]);
  }
  return { name: String(thrown.name), fields };
}

/** Puts an error together again: of its class if that is built in, or else as an `Error` with its name. */
export function unpack(packed: Packed): unknown {
  if ("value" in packed) return packed.value;
  const classes = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const error = new (classes.find(({ name }) => name === packed.name) ?? Error)();
  const define = (key: string, value: unknown, enumerable: boolean) =>
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  define("name", packed.name, false);
  for (const [key, field, listed] of packed.fields) define(key, unpack(field), listed);
  return error;
}
