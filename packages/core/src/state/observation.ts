import type { Label } from "../graph/label";
import type { Subscriber } from "../protocol";
import { NEWEST_ONLY } from "../subjects/current-value-subject";
import { Hub } from "../subjects/hub";

// Registered symbols, so that objects from two loaded copies of this package can nest.
export const OBSERVATION: unique symbol = /* @__PURE__ */ Symbol.for("sluice.observation");
const CLOCK: unique symbol = /* @__PURE__ */ Symbol.for("sluice.clock");
const shared = globalThis as { [CLOCK]?: number };

export function observationOf(value: unknown): Observation | undefined {
  return (value as { [OBSERVATION]?: Observation } | undefined)?.[OBSERVATION];
}

const isContainer = (value: unknown) =>
  typeof value === "object" && (Array.isArray(value) || observationOf(value) !== undefined);

/** False for an array of plain data, which can then change without a walk through everything else. */
const mayNest = (value: unknown) => (Array.isArray(value) ? value.some(isContainer) : isContainer(value));

/**
 * The bookkeeping of one observable object. While its `changes` has subscribers it watches every object nested
 * in it directly, at any depth: so a cycle is harmless, a shared object notifies once, and an object that nobody
 * observes is not kept alive by its children.
 */
export class Observation {
  /** The clock's reading at this object's own last change. */
  stamp = 0;
  /** Its published properties, which may be in private fields. */
  readonly properties: { value: unknown }[] = [];
  /** The observed objects that this one is nested in, and itself if it is observed. */
  readonly watchers = new Set<Observation>();
  private watched = new Set<Observation>();
  /** The arrays for which `mayNest` held when `watched` was made. They may have been emptied in place since. */
  private holders: WeakSet<object> | undefined = undefined;
  private readonly hub = new Hub<void, never>("ObservableObject", NEWEST_ONLY);

  constructor(private readonly object: object) {
    this.hub.onDeserted = () => this.watch(new Set());
  }

  subscribe(downstream: Subscriber<void>, label: Label): void {
    // An earlier subscriber may have come from a constructor, before all the fields were set.
    this.regroup();
    this.hub.add(downstream, label);
  }

  adopt(property: { value: unknown }): void {
    this.properties.push(property);
    if (mayNest(property.value)) for (const watcher of this.watchers) watcher.regroup();
  }

  changed(previous: unknown, value: unknown): void {
    this.stamp = shared[CLOCK] = (shared[CLOCK] ?? 0) + 1;
    if (this.watchers.size === 0) return;
    const nests = observationOf(previous) !== undefined || mayNest(value);
    for (const watcher of [...this.watchers]) watcher.notify(previous, nests);
  }

  notify(previous: unknown, nests: boolean): void {
    if (this.hub.size > 0 && (nests || this.holders?.has(previous as object))) this.regroup();
    this.hub.send();
  }

  regroup(): void {
    this.holders = new WeakSet();
    this.watch(this.family(this.holders));
  }

  /** What the object holds, in fields and in published properties. */
  contents(): unknown[] {
    return [...Object.values(this.object), ...this.properties.map((property) => property.value)];
  }

  /** This object and all that are nested in it. The arrays that lead to them are added to `holders`. */
  family(holders?: WeakSet<object>): Set<Observation> {
    const family = new Set<Observation>();
    // A set's iterator also visits what is added on the way, once each.
    const lists = new Set<unknown[]>([[this.object]]);
    for (const list of lists) {
      for (const value of list) {
        if (!isContainer(value)) continue;
        holders?.add(list);
        const observation = observationOf(value);
        if (Array.isArray(value)) {
          lists.add(value);
        } else if (observation && !family.has(observation)) {
          family.add(observation);
          lists.add(observation.contents());
        }
      }
    }
    return family;
  }

  private watch(family: Set<Observation>): void {
    for (const member of this.watched) if (!family.has(member)) member.watchers.delete(this);
    for (const member of family) member.watchers.add(this);
    this.watched = family;
  }
}
