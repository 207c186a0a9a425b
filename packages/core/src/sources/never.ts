import type { Publisher } from "../publisher/publisher";
import { valueless } from "./empty";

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
  return valueless();
}
