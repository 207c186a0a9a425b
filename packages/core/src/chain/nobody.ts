import { discardCompletion } from "../defects/defect";
import type { Subscriber, Subscription } from "../protocol";

/** Stands in for a neighbour that a stage does not have, yet or any more. That frees it, and saves a check per value. */
export const nobody: Subscriber<unknown, unknown> & Subscription = {
  receiveSubscription: (subscription) => subscription.cancel(),
  receive: () => 0,
  receiveCompletion: discardCompletion,
  request() {},
  cancel() {},
};
