import type { Subscription } from "../protocol";

interface Link {
  description?: unknown;
  upstream?: Link;
  _upstream?: Link;
  _supplier?: Link;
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
  let link = subscription as Link;
  // Only the library's own pass-through stages are looked through.
  while ("_trusted" in link && (link.upstream ?? link._upstream))
    link = (link.upstream ?? link._upstream) as Link;
  const origin = link._supplier ?? link;
  if (typeof origin.description === "string") return origin.description;
  const name = origin.constructor?.name;
  return name && name !== "Object" ? name.replace(/^_/, "") : "Subscription";
}
