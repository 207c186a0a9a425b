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

/** As much as any object shows of itself. One that shows nothing is like no other. */
function visibleContentsOf(object: object): unknown[] | undefined {
  return contentsOf(object) ?? (Object.keys(object).length > 0 ? Object.entries(object).flat() : undefined);
}

function same(a: unknown, b: unknown, open: typeof contentsOf, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === "function" && typeof b === "function") return open === visibleContentsOf;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth === 0) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [open(a), open(b)];
  if (!left || left.length !== right?.length) return false;
  return left.every((item, index) => same(item, right[index], open, depth - 1));
}

/** Whether two values are the same, or are arrays, plain objects, sets, maps or dates that hold the same. */
export const sameData = (a: unknown, b: unknown): boolean => same(a, b, contentsOf, DEPTH);

/** Like {@link sameData}, but instances of one class are compared by their fields, and any two functions are alike. */
export const looksAlike = (a: unknown, b: unknown): boolean => same(a, b, visibleContentsOf, DEPTH);
