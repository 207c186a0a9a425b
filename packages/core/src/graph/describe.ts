import type { Subscription } from "../protocol";
import { isPart } from "./part";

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
  let origin: object = subscription;
  while (isPart(origin)) {
    const { supplier, upstream } = origin._readPart();
    const [next] = supplier ? [supplier] : upstream;
    if (!next) break;
    origin = next;
  }
  const { description } = origin as { description?: unknown };
  if (typeof description === "string") return description;
  const name = origin.constructor?.name;
  return name && name !== "Object" ? name.replace(/^_/, "") : "Subscription";
}
