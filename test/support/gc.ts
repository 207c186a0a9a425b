import { setTimeout } from "node:timers/promises";

/** Whether the target of `reference` is gone after a few full collections. */
export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  // More than one, because a function that is being optimised in the background holds its closure meanwhile.
  for (let attempt = 0; attempt < 8; attempt++) {
    // A WeakRef holds its target until the current task ends.
    await setTimeout(attempt * 10);
    (globalThis.gc as () => void)();
    if (reference.deref() === undefined) return true;
  }
  return false;
}
