import { Link } from "../blocks/link";
import type { Publisher } from "../publisher/publisher";
import { Source } from "../publisher/source";

/** Only the name differs, which `print` shows. */
class Never extends Link<never, never> {}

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
  return new Source((downstream) => downstream.receiveSubscription(new Never(downstream)));
}
