// Which observable objects are nested in which.

/** What a walk needs to know of an observable object. */
export interface Nestable {
  /** What the object holds, in fields and in published properties. */
  contents(): unknown[];
  readonly object: object;
}

// A registered symbol, so that objects from two loaded copies of this package can nest.
export const OBSERVATION: unique symbol = /* @__PURE__ */ Symbol.for("sluice.observation");

const nestableOf = (value: unknown) => (value as { [OBSERVATION]?: Nestable } | undefined)?.[OBSERVATION];

/** The items of an array, a set or a map. */
function itemsOf(value: unknown): Iterable<unknown> | undefined {
  if (typeof value !== "object") return undefined;
  return Array.isArray(value)
    ? value
    : value instanceof Set || value instanceof Map
      ? value.values()
      : undefined;
}

/**
 * The items of what a field or a property holds, where a plain object counts as a collection too. Deeper down one
 * is taken for data, or each change to a long list of records would have to search them all.
 */
function heldItemsOf(value: unknown): Iterable<unknown> | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ? Object.values(value) : itemsOf(value);
}

/** The observable objects in a collection, and in the collections within it. */
function listedIn(collection: unknown): Nestable[] {
  const outermost = heldItemsOf(collection);
  if (!outermost) return [];
  const found: Nestable[] = [];
  const seen = new Set([collection]);
  const lists = [outermost];
  for (const list of lists) {
    for (const item of list) {
      if (typeof item !== "object") continue;
      const nested = nestableOf(item);
      const items = nested ? undefined : itemsOf(item);
      if (nested) found.push(nested);
      else if (items && seen.size < seen.add(item).size) lists.push(items);
    }
  }
  return found;
}

/** False for plain data, which can then change without a walk through everything else. */
export const nestsAny = (value: unknown): boolean =>
  nestableOf(value) !== undefined || listedIn(value).length > 0;

/**
 * What each collection listed when it was last searched, with the classes of those objects, so that its many members
 * need not each search it.
 */
const rosters = /* @__PURE__ */ new WeakMap<object, WeakSet<object>>();

const classOf = ({ object }: Nestable): object => object.constructor;

/** Notes what a collection lists: itself, or in the collections of its members, at any depth. */
function takeRoster(collection: object): void {
  const roster = new Set(listedIn(collection));
  for (const member of roster) for (const below of member.contents().flatMap(listedIn)) roster.add(below);
  rosters.set(collection, new WeakSet([...roster, ...Array.from(roster, classOf)]));
}

/** If `collections` list one of `referrers`, those that hold it or others of its class. */
function peersAmong(collections: object[], referrers: readonly Nestable[]): object[] {
  if (referrers.length === 0) return [];
  const listing = (key: object) => collections.filter((collection) => rosters.get(collection)?.has(key));
  const find = () => referrers.find((referrer) => listing(referrer).length > 0);
  if (!find() || !collections.every((collection) => rosters.has(collection))) collections.forEach(takeRoster);
  const listed = find();
  return listed ? listing(classOf(listed)) : [];
}

/** How many references in a row can lead back to an owner, as in `row.store.page.list`. */
const LONGEST_WAY_BACK = 8;

/**
 * `root` and all that is nested in it. The collections that lead to them are added to `holders`.
 *
 * A row that refers back to its list has the list nested in it, but not the other rows. Otherwise each row would
 * announce the changes of all, and take as long to observe as the whole list.
 */
export function familyOf(root: Nestable, holders?: WeakSet<object>): Set<Nestable> {
  const family = new Set<Nestable>();
  /** Each with the objects whose single references led to it. */
  const visits: [Nestable, Nestable[]][] = [[root, []]];
  /** Owners are visited last, since one that is also reached from above is nested whole. */
  const owners: typeof visits = [];

  for (;;) {
    const fromAbove = visits.length > 0;
    const visit = visits.pop() ?? owners.pop();
    if (!visit) return family;
    const [object, referrers] = visit;
    if (family.has(object)) continue;

    const contents = object.contents();
    const collections = contents.filter(
      (value): value is object => !nestableOf(value) && !!heldItemsOf(value),
    );
    const peers = peersAmong(collections, referrers);
    if (fromAbove && peers.length > 0) {
      owners.push(visit);
      continue;
    }

    family.add(object);
    const way = [object, ...referrers.slice(0, LONGEST_WAY_BACK - 1)];
    for (const nested of contents.map(nestableOf)) if (nested) visits.push([nested, way]);
    for (const collection of collections) {
      if (peers.includes(collection)) continue;
      for (const nested of listedIn(collection)) {
        holders?.add(collection);
        visits.push([nested, []]);
      }
    }
  }
}
