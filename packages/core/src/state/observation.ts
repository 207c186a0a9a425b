import type { Label } from "../graph/label";
import type { Subscriber } from "../protocol";
import { NEWEST_ONLY } from "../subjects/current-value-subject";
import { Hub } from "../subjects/hub";
import { familyOf, nestsAny, OBSERVATION } from "./nesting";

// A registered symbol, so that two loaded copies of this package keep one clock.
const CLOCK: unique symbol = /* @__PURE__ */ Symbol.for("sluice.clock");
const shared = globalThis as { [CLOCK]?: number };

/** Counts the changes of all observable objects. */
export const readClock = (): number => shared[CLOCK] ?? 0;

export function observationOf(value: unknown): Observation | undefined {
  return (value as { [OBSERVATION]?: Observation } | undefined)?.[OBSERVATION];
}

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
  /** The collections that held observable objects when `watched` was made. They may have been emptied in place since. */
  private holders: WeakSet<object> | undefined = undefined;
  private readonly hub = new Hub<void, never>("ObservableObject", NEWEST_ONLY);

  constructor(readonly object: object) {
    this.hub.onDeserted = () => this.watch(new Set());
  }

  subscribe(downstream: Subscriber<void>, label: Label): void {
    // An earlier subscriber may have come from a constructor, before all the fields were set.
    this.regroup();
    this.hub.add(downstream, label);
  }

  adopt(property: { value: unknown }): void {
    this.properties.push(property);
    if (nestsAny(property.value)) for (const watcher of this.watchers) watcher.regroup();
  }

  changed(previous: unknown, value: unknown): void {
    this.stamp = shared[CLOCK] = readClock() + 1;
    if (this.watchers.size === 0) return;
    const nests = observationOf(previous) !== undefined || nestsAny(value);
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

  /** This object and all that are nested in it. The collections that lead to them are added to `holders`. */
  family(holders?: WeakSet<object>): Set<Observation> {
    return familyOf(this, holders) as Set<Observation>;
  }

  private watch(family: Set<Observation>): void {
    for (const member of this.watched) if (!family.has(member)) member.watchers.delete(this);
    for (const member of family) member.watchers.add(this);
    this.watched = family;
  }
}
