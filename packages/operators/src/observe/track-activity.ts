import { deferred, type GenericOperator, operator, refuse } from "@sluice/core";
import type { ActivityTracker } from "./activity-tracker";
import { finalize } from "./finalize";

/**
 * Counts each subscription in `tracker`, from just before upstream is subscribed until it completes or is
 * cancelled. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * const tracker = new ActivityTracker();
 * tracker.count.sink(console.log);
 * just("saved").pipe(trackActivity(tracker)).sink(console.log);
 * // logs: 0, 1, saved, 0
 * ```
 */
export function trackActivity(tracker: ActivityTracker): GenericOperator {
  if (typeof tracker?.begin !== "function") refuse("trackActivity", "tracker", "an ActivityTracker", tracker);
  return operator("trackActivity", (upstream) =>
    deferred(() => {
      const activity = tracker.begin();
      return finalize(() => activity.cancel())(upstream);
    }),
  );
}
