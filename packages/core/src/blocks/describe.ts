import type { Subscription } from "../protocol";
import { nobody } from "./defect";

interface Step {
  description?: unknown;
  upstream?: Step;
  _supplier?: Step;
}

/**
 * Names a subscription for a log, after the nearest source or queueing operator behind it: its `description`
 * if it has one, or else its class.
 *
 * @example
 * ```ts
 * just(1).subscribe({
 *   receiveSubscription: (subscription) => console.log(describeSubscription(subscription)),
 *   receive: () => 0,
 *   receiveCompletion() {},
 * });
 * // logs: Just
 * ```
 */
export function describeSubscription(subscription: Subscription): string {
  let link = subscription as Step;
  // Only the library's own pass-through stages are looked through.
  while ("_trusted" in link && link.upstream && link.upstream !== nobody) link = link.upstream;
  const origin = link._supplier ?? link;
  if (typeof origin.description === "string") return origin.description;
  const name = origin.constructor?.name;
  return name && name !== "Object" ? name.replace(/^_/, "") : "Subscription";
}
