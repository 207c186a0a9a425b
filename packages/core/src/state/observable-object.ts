import { CancelBag } from "../cancelling/cancel-bag";
import { refuse } from "../checks/checks";
import { makeLabel } from "../graph/label";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { OBSERVATION } from "./nesting";
import { Observation, observationOf } from "./observation";
import { Published } from "./published";

/**
 * The base of a view model: an object whose published properties announce their changes.
 *
 * @example
 * ```ts
 * class Profile extends ObservableObject {
 *   name = this.published("");
 * }
 * const profile = new Profile();
 * profile.changes.sink(() => console.log(profile.name.value));
 * profile.name.value = "Ada";
 * // logs: Ada
 * ```
 */
export class ObservableObject {
  /**
   * Emits after each change to a published property of this object, or of an observable object nested in it: in a
   * field or a published property, directly or in an array, a map, a set or a plain object. A reference back to an
   * owner nests that, but not the list that holds this object. To add or remove a nested object while it is being
   * observed, set a published property or call `announceChange`. A subscriber without demand is told once.
   */
  readonly changes: Publisher<void, never, "may emit many" | "may be late">;
  /** The subscriptions that `dispose` cancels. `assign` to a published property adds its own. */
  readonly cancellables = new CancelBag();

  constructor() {
    const observation = new Observation(this);
    Object.defineProperty(this, OBSERVATION, { value: observation });
    this.changes = new PlainSource(makeLabel("changes"), (downstream, label) =>
      observation.subscribe(downstream, label),
    );
  }

  /** Makes a published property of this object. */
  published<Value>(initial: Value): Published<Value> {
    const observation = observationOf(this) as Observation;
    const property = new Published(initial, this.cancellables, (previous, value) =>
      observation.changed(previous, value),
    );
    observation.adopt(property);
    return property;
  }

  /** Cancels `cancellables`. Nested objects are left running, since they may be shared. */
  dispose(): void {
    this.cancellables.cancel();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/**
 * Makes `object.changes` emit, and those of the objects that it is nested in, as Combine's `objectWillChange.send()`
 * does. Call it after changing what no published property sees: a plain field, or an array in place. Each observed
 * object then looks again for what is nested in it.
 *
 * @example
 * ```ts
 * class Cart extends ObservableObject {
 *   items: string[] = [];
 *   add(item: string) {
 *     this.items.push(item);
 *     announceChange(this);
 *   }
 * }
 * const cart = new Cart();
 * cart.changes.sink(() => console.log(cart.items.length));
 * cart.add("tea");
 * // logs: 1
 * ```
 */
export function announceChange(object: ObservableObject): void {
  const observation =
    observationOf(object) ?? refuse("announceChange", "object", "an ObservableObject", object);
  // Anything in it may be new, just as if it had replaced itself.
  observation.changed(object, object);
}

/**
 * A number that grows whenever `object.changes` would emit, whether or not anyone is subscribed. A view compares
 * two readings to learn whether it missed a change. It takes time in proportion to what is nested in the object.
 *
 * @example
 * ```ts
 * class Profile extends ObservableObject {
 *   name = this.published("");
 * }
 * const profile = new Profile();
 * const before = revisionOf(profile);
 * profile.name.value = "Ada";
 * console.log(revisionOf(profile) > before);
 * // logs: true
 * ```
 */
export function revisionOf(object: ObservableObject): number {
  const observation = observationOf(object) ?? refuse("revisionOf", "object", "an ObservableObject", object);
  let revision = 0;
  for (const { stamp } of observation.family()) revision = Math.max(revision, stamp);
  return revision;
}
