import { CancelBag } from "../cancelling/cancel-bag";
import { refuse } from "../checks/checks";
import { makeLabel } from "../graph/label";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";
import { OBSERVATION, Observation, observationOf } from "./observation";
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
   * field or a published property, directly or in an array. To add or remove a nested object while it is being
   * observed, set a published property. A subscriber without demand is told once.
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
