import { refuse } from "../checks/checks";
import { CLEANUPS, type HasCleanups } from "../copies";
import { runCleanup } from "../defects/defect";
import type { Cancellable } from "../protocol";

/**
 * Cancels many subscriptions together, and forgets those that end by themselves. A cancelled bag stays
 * cancelled: whatever is added later is cancelled at once.
 *
 * @example
 * ```ts
 * const bag = new CancelBag();
 * never().sink().store(bag);
 * just(1).sink().store(bag);
 * console.log(bag.size);
 * bag.cancel();
 * // logs: 1
 * ```
 */
export class CancelBag implements Cancellable {
  /** @internal Undefined once cancelled. */
  _members: Set<Cancellable> | undefined = new Set();

  constructor() {
    this.cancel = this.cancel.bind(this);
  }

  /** How many of its members are still running. */
  get size(): number {
    return this._members?.size ?? 0;
  }

  /** Keeps `cancellable` until it ends or the bag is cancelled. */
  add(cancellable: Cancellable): void {
    if (typeof cancellable?.cancel !== "function") {
      refuse("CancelBag.add", "cancellable", "an object with a cancel method", cancellable);
    }
    const members = this._members;
    if (!members) {
      runCleanup(() => cancellable.cancel());
    } else if (!members.has(cancellable)) {
      const cleanups = (cancellable as Partial<HasCleanups>)[CLEANUPS];
      if (!cleanups && CLEANUPS in cancellable) return;
      members.add(cancellable);
      cleanups?.push(() => members.delete(cancellable));
    }
  }

  /** Cancels every member, in the order in which they were added. It works detached. */
  cancel(): void {
    const members = this._members;
    this._members = undefined;
    for (const member of members ?? []) runCleanup(() => member.cancel());
  }

  [Symbol.dispose](): void {
    this.cancel();
  }

  /** @internal Where the inspector looks for running stages. */
  "~holds"(): Iterable<object> {
    return this._members ?? [];
  }
}
