/**
 * A thrown value as it crosses a port. Cloning an error by itself would lose its own name and fields. An array or a
 * plain object lists the members that have errors in them under `inner`, which version 1.0 ignores.
 */
export type Packed =
  { value: unknown; inner?: [key: string, value: Packed][] } | { name: string; fields: Field<Packed>[] };

type Field<Value> = [key: string, value: Value, listed: boolean];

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

const isContainer = (value: unknown): value is object =>
  Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype);

function packError(error: Error, depth: number, seen: Map<object, Packed>): Packed {
  const fields: Field<Packed>[] = [];
  for (const key of new Set(["message", "stack", ...Object.getOwnPropertyNames(error)])) {
    const field = pack(error[key as keyof Error], depth - 1, seen);
    const listed = Object.prototype.propertyIsEnumerable.call(error, key);
    if (!("value" in field) || isCloneable(field)) fields.push([key, field, listed]);
  }
  return { name: String(error.name), fields };
}

function packContainer(container: object, depth: number, seen: Map<object, Packed>): Packed {
  seen.set(container, { value: container });
  const inner = Object.entries(container)
    .map(([key, member]): [string, Packed] => [key, pack(member, depth - 1, seen)])
    .filter(([, member]) => !("value" in member) || member.inner);
  if (inner.length === 0) return { value: container };
  const value = (Array.isArray(container) ? [...container] : { ...container }) as Record<string, unknown>;
  for (const [key] of inner) if (!isCloneable(value[key])) value[key] = undefined;
  seen.set(container, { value, inner });
  return { value, inner };
}

/** Takes the errors in `thrown` apart, leaving out the fields that cannot be cloned. The rest is left as it is. */
export function pack(thrown: unknown, depth = DEPTH, seen = new Map<object, Packed>()): Packed {
  if (depth > 0 && thrown instanceof Error) return packError(thrown, depth, seen);
  if (depth > 0 && isContainer(thrown)) return seen.get(thrown) ?? packContainer(thrown, depth, seen);
  return { value: thrown };
}

/** An error of the class with this name if that is built in, or else an `Error` with this name. */
export function makeError(name: string, fields: Field<unknown>[]): Error {
  const classes = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const error =
    name === "AggregateError"
      ? new AggregateError([])
      : new (classes.find((each) => each.name === name) ?? Error)();
  for (const [key, value, enumerable] of [["name", name, false] as const, ...fields]) {
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}

/** Puts the errors together again. */
export function unpack(packed: Packed): unknown {
  if (!("value" in packed)) {
    return makeError(
      packed.name,
      packed.fields.map(([key, field, listed]) => [key, unpack(field), listed]),
    );
  }
  // Taken out, so that a container that is met twice is mended once.
  for (const [key, member] of packed.inner?.splice(0) ?? []) {
    (packed.value as Record<string, unknown>)[key] = unpack(member);
  }
  return packed.value;
}
