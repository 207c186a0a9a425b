/** Data that is nested deeper counts as different. It may be a cycle. */
const DEPTH = 32;

/** All that an object holds, if it is plain data. An instance of any other class may hide some of its state. */
function contentsOf(object: object): unknown[] | undefined {
  switch (Object.getPrototypeOf(object)) {
    case Array.prototype:
    case Set.prototype:
    case Map.prototype:
      return [...(object as Iterable<unknown>)];
    case Date.prototype:
      return [Number(object)];
    case Object.prototype:
    case null:
      return Reflect.ownKeys(object).flatMap((key) => [key, Reflect.get(object, key)]);
    default:
      return undefined;
  }
}

/** Whether two values are the same, or are arrays, plain objects, sets, maps or dates that hold the same. */
export function sameData(a: unknown, b: unknown, depth = DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth === 0) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [contentsOf(a), contentsOf(b)];
  if (!left || left.length !== right?.length) return false;
  return left.every((item, index) => sameData(item, right[index], depth - 1));
}
