import type { Publisher, Subscription } from "@sluice/core";

export const hang = () => new Promise<never>(() => {});

/** A hand-written subscriber that asks once. */
export function subscribe(publisher: Publisher<unknown, unknown>, demand: number): Subscription {
  let held: Subscription | undefined;
  publisher.subscribe({
    receiveSubscription(subscription) {
      held = subscription;
      subscription.request(demand);
    },
    receive: () => 0,
    receiveCompletion() {},
  });
  return held as Subscription;
}
