import { setImmediate } from "node:timers/promises";

/** Whether the target of `reference` is gone after a full collection. */
export async function isCollected(reference: WeakRef<object>): Promise<boolean> {
  // A WeakRef holds its target until the current task ends.
  await setImmediate();
  (globalThis.gc as () => void)();
  return reference.deref() === undefined;
}
