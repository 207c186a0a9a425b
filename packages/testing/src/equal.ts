/** What an object holds besides its enumerable properties. */
function contents(value: object): unknown[] {
  if (value instanceof Error) return [value.name, value.message];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof RegExp || value instanceof URL) return [String(value)];
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer) return [new Uint8Array(value)];
  if (value instanceof DataView) return [new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  return Array.isArray(value) ? [value.length] : [];
}

/** Whether two values have the same class and, at every depth, the same contents. */
export function equal(a: unknown, b: unknown, comparing: [object, object][] = []): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (a.constructor?.name !== b.constructor?.name) return false;
  if (comparing.some((pair) => pair[0] === a && pair[1] === b)) return true;

  const path: [object, object][] = [...comparing, [a, b]];
  const same = (left: ArrayLike<unknown>, right: ArrayLike<unknown>) =>
    left.length === right.length &&
    Array.prototype.every.call(left, (item, index) => equal(item, right[index], path));
  if (ArrayBuffer.isView(a) && "length" in a) return same(a as Uint8Array, b as Uint8Array);
  const keys = Object.keys(a);
  return (
    same(contents(a), contents(b)) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && equal(Reflect.get(a, key), Reflect.get(b, key), path))
  );
}
