import type { Cancellable } from "../protocol";

/** How many cancellations may be inside one another. */
const MOST_NESTED = 64;

let nested = 0;
const postponed: Cancellable[] = [];

/** Cancels an input, in bounded stack however long the chain behind it. All is cancelled when the outermost call returns. */
export function cancelUpstream(subscription: Cancellable): void {
  if (nested >= MOST_NESTED) {
    postponed.push(subscription);
    return;
  }
  nested++;
  try {
    subscription.cancel();
    while (nested === 1 && postponed.length > 0) postponed.pop()?.cancel();
  } finally {
    nested--;
  }
}
