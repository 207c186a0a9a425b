import { type ObservableObject, refuse, revisionOf } from "@sluice/core";
import { useInsertionEffect, useMemo, useSyncExternalStore } from "react";
import { asServed } from "./as-served";
import { useServedState } from "./server-state";

/** The snapshot of a component that hydrates after the state has changed. No count is ever this. */
const AS_SERVED = -1;

/** Throws a `TypeError` unless `value` is an observable object, from any loaded copy of core. */
export function checkObservable(caller: string, argument: string, value: ObservableObject): void {
  if (typeof value?.changes?.sink !== "function") refuse(caller, argument, "an ObservableObject", value);
}

/** Counts an object's changes: by listening while subscribed, and before that by `revisionOf`, which costs more. */
function changeCounter(object: ObservableObject) {
  let count = 0;
  let revision: number | undefined;
  let listening = false;

  const read = () => {
    if (listening) return count;
    const previous = revision;
    revision = revisionOf(object);
    return revision === previous ? count : ++count;
  };

  const subscribe = (notify: () => void) => {
    // The object may have changed since the render.
    const missed = count !== read();
    listening = true;
    const subscription = object.changes.sink(() => {
      count++;
      notify();
    });
    if (missed) notify();
    return () => {
      listening = false;
      subscription.cancel();
    };
  };

  return { read, subscribe };
}

/**
 * Renders again whenever `object`, or an observable object nested in it, changes. Returns `object`, whose lifetime
 * stays with its owner.
 *
 * @example
 * ```ts
 * class Cart extends ObservableObject {
 *   items = this.published<string[]>([]);
 * }
 *
 * function useItemCount(cart: Cart) {
 *   return useObservedObject(cart).items.value.length;
 * }
 * ```
 */
export function useObservedObject<Model extends ObservableObject>(object: Model): Model {
  checkObservable("useObservedObject", "object", object);
  const { subscribe, read } = useMemo(() => changeCounter(object), [object]);
  const served = useServedState();
  const snapshot = useSyncExternalStore(subscribe, read, () => (served?.changed ? AS_SERVED : read()));
  let hydrating = snapshot === AS_SERVED;
  useInsertionEffect(() => {
    hydrating = false;
  });
  return served && hydrating ? asServed(object, served, () => hydrating) : object;
}
