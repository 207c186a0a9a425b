import { type Cancellable, deferred, named, ObservableObject, type Publisher } from "@sluice/core";
import { removeDuplicates } from "../filter/remove-duplicates";
import { map } from "../transform/map";

/** A published property that only its owner can set: a publisher of the current value and each change. */
export type ReadonlyPublished<Value> = Publisher<Value, never, "may emit many"> & { readonly value: Value };

function withValue<Value>(
  publisher: Publisher<Value, never, "may emit many">,
  get: () => Value,
): ReadonlyPublished<Value> {
  return Object.defineProperty(publisher, "value", { get }) as ReadonlyPublished<Value>;
}

/**
 * Counts the work under way, for a spinner. Streams join in through `trackActivity`. It is an
 * `ObservableObject`, so a view model that holds one announces its changes.
 *
 * @example
 * ```ts
 * const tracker = new ActivityTracker();
 * tracker.isActive.sink(console.log);
 * const download = never().pipe(trackActivity(tracker)).sink();
 * console.log(tracker.count.value);
 * download.cancel();
 * // logs: false, true, 1, false
 * ```
 */
export class ActivityTracker extends ObservableObject {
  // The only state, so that no subscriber can see `count` and `isActive` disagree.
  private readonly running = this.published(0);

  /** How many activities are under way. */
  readonly count: ReadonlyPublished<number> = withValue(
    named(
      "ActivityTracker.count",
      deferred(() => this.running),
    ),
    () => this.running.value,
  );

  /** Whether any activity is under way. It emits only when that changes. */
  readonly isActive: ReadonlyPublished<boolean> = withValue(
    named(
      "ActivityTracker.isActive",
      this.running.pipe(
        map((count) => count > 0),
        removeDuplicates(),
      ),
    ),
    () => this.running.value > 0,
  );

  /** Counts one activity until the result is cancelled. For work that is not a stream. */
  begin(): Cancellable {
    let ended = false;
    this.running.value++;
    return {
      cancel: () => {
        if (ended) return;
        ended = true;
        this.running.value--;
      },
    };
  }
}
