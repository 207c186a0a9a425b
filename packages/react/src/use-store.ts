import type { Cancellable } from "@sluice/core";
import { useReducer, useSyncExternalStore } from "react";
import type { Store } from "./store";
import { useCommitEffect } from "./use-commit-effect";
import { type Raise, useSubscription } from "./use-subscription";

/** Reads a store, and keeps the subscription that writes to it. */
export function useStore<Snapshot>(
  store: Store<Snapshot>,
  connect: (raise: Raise) => Cancellable,
  readServed = store.read,
): Snapshot {
  const snapshot = useSyncExternalStore(store.subscribe, store.read, readServed);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useSubscription(store, connect);
  // React starts listening to a store only after the paint, which is too late for an immediate value.
  useCommitEffect(() => {
    if (store.read() !== snapshot) renderAgain();
  }, [store]);
  return snapshot;
}
