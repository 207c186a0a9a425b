import type { Publisher, Subscription } from "@sluice/core";

/**
 * Reads the value that an `Immediate` gives inside the first request, and cancels within the same call. Throws
 * its failure or defect, if it gives that instead.
 */
export function peek<Output>(immediate: Publisher<Output>): { value?: Output } {
  const found: { value?: Output } = {};
  let thrown: { cause: unknown } | undefined;
  let subscription: Subscription | undefined;
  let over = false;
  immediate.subscribe({
    receiveSubscription(given) {
      subscription = given;
      if (over) given.cancel();
      else given.request(1);
    },
    receive(value) {
      found.value = value;
      // At once, so that whatever follows the value never starts.
      subscription?.cancel();
      return 0;
    },
    receiveCompletion(completion) {
      if (completion.kind === "defect") thrown = completion;
      if (completion.kind === "failure") thrown = { cause: completion.error };
    },
  });
  over = true;
  subscription?.cancel();
  if (thrown) throw thrown.cause;
  return found;
}
