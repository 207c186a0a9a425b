import { checkFunction, type ObservableObject } from "@sluice/core";
import { useEffect, useInsertionEffect, useReducer, useRef, useSyncExternalStore, version } from "react";
import { Lease } from "./lease";
import { checkObservable, useObservedObject } from "./use-observed-object";

const subscribeToNothing = () => () => {};

/**
 * Builds an observable object that the component owns: it is observed, lasts through every render and StrictMode's
 * repeated effects, and is disposed when the component unmounts.
 *
 * `factory` runs during the first render, and may subscribe. An object is disposed at once on the server, and
 * within a second if React drops the render that built it.
 *
 * @example
 * ```ts
 * class Stopwatch extends ObservableObject {
 *   ticks = this.published(0);
 *   constructor() {
 *     super();
 *     interval(1000).assign(this.ticks);
 *   }
 * }
 *
 * function useTicks() {
 *   return useStateObject(() => new Stopwatch()).ticks.value;
 * }
 * ```
 */
export function useStateObject<Model extends ObservableObject>(factory: () => Model): Model {
  checkFunction("useStateObject", "factory", factory);
  // React also takes the server's snapshot while it hydrates, but then there is a document.
  const onServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => typeof document === "undefined",
  );
  const build = () => {
    const object = factory();
    checkObservable("useStateObject", "the result of factory", object);
    return new Lease(object);
  };
  const [lease, renew] = useReducer((held: Lease<Model>) => (held.ended ? build() : held), undefined, build);
  if (onServer) lease.end();

  // Unlike other effects, this one is not undone by StrictMode or a hidden Activity. It may not cause updates,
  // which `dispose` can, so the passive effect does the disposing.
  useInsertionEffect(() => {
    lease.claim();
    return () => {
      lease.release();
      // A hidden component has no passive effect left to undo.
      queueMicrotask(() => lease.claimed || lease.end());
    };
  }, [lease]);

  const active = useRef(false);
  useEffect(() => {
    active.current = true;
    Lease.sweep();
    // The commit came too late.
    if (lease.ended) renew();
    return () => {
      active.current = false;
      if (!lease.claimed) lease.end();
      // React 18 skips the insertion effect's clean-up for a component that unmounts behind a Suspense fallback.
      else if (version.startsWith("18.")) queueMicrotask(() => active.current || lease.end());
    };
  }, [lease]);

  return useObservedObject(lease.object);
}
