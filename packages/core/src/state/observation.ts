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

const mayNest = (value: unknown) => Array.isArray(value) || observationOf(value) !== undefined;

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
  private readonly hub = new Hub<void, never>("ObservableObject", NEWEST_ONLY);

  constructor(private readonly object: object) {
    this.hub.onDeserted = () => this.watch(new Set());
  }

  subscribe(downstream: Subscriber<void>): void {
    // An earlier subscriber may have come from a constructor, before all the fields were set.
    this.watch(this.family());
    this.hub.add(downstream);
  }

  adopt(property: { value: unknown }): void {
    this.properties.push(property);
    if (mayNest(property.value)) for (const watcher of this.watchers) watcher.watch(watcher.family());
  }

  changed(previous: unknown, value: unknown): void {
    this.stamp = shared[CLOCK] = (shared[CLOCK] ?? 0) + 1;
    if (this.watchers.size === 0) return;
    const regroup = mayNest(previous) || mayNest(value);
    for (const watcher of [...this.watchers]) watcher.notify(regroup);
  }

  notify(regroup: boolean): void {
    if (regroup && this.hub.size > 0) this.watch(this.family());
    this.hub.send();
  }

  /** What the object holds, in fields and in published properties. */
  contents(): unknown[] {
    return [...Object.values(this.object), ...this.properties.map((property) => property.value)];
  }

  /** This object and all that are nested in it. */
  family(): Set<Observation> {
    const family = new Set<Observation>();
    // A set's iterator also visits what is added on the way, once each.
    const lists = new Set<unknown[]>([[this.object]]);
    for (const list of lists) {
      for (const value of list) {
        if (typeof value !== "object") continue;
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
