import { SyncSource } from "../blocks/sync-source";
import { makeLabel } from "../graph/label";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";

class Never extends SyncSource<never> {
  protected run(): void {}
}

/**
 * Never emits and never ends.
 *
 * @example
 * ```ts
 * const subscription = never().sink(console.log);
 * subscription.cancel();
 * ```
 */
export function never(): Publisher<never, never, "may be late"> {
  return new PlainSource(makeLabel("never"), (downstream, label) => new Never(downstream).start(label));
}
