import {
  checkFunction,
  checkPublisher,
  deferred,
  type FailureOf,
  type OutputOf,
  type Publisher,
  type Result,
  refuse,
} from "@sluice/core";
import { type DependencyList, useMemo, useReducer } from "react";
import { Store } from "./store";
import { useStore } from "./use-store";

type Progress<Value, Failure> = { kind: "loading" } | Result<Value, Failure>;

/** What {@link useSingle} returns: loading, or a `Result`. `kind` tells which. */
export type SingleState<Value, Failure = never> = Progress<Value, Failure> & {
  /** Goes back to loading and runs the factory again, in any state. It is stable, and fits an event handler. */
  readonly retry: () => void;
};

/**
 * Runs a `Single` when the component mounts and whenever `deps` change, cancelling the one before. `factory` is
 * called after the commit, so the first render and the server see `loading`, as does the first render with new
 * `deps`. A defect is thrown to the nearest error boundary.
 *
 * @example
 * ```ts
 * declare function loadName(id: number): Single<string, Error>;
 *
 * function useName(id: number) {
 *   const state = useSingle(() => loadName(id), [id]);
 *   if (state.kind === "loading") return "…";
 *   return state.kind === "success" ? state.value : state.error.message;
 * }
 * ```
 */
export function useSingle<P extends Publisher<unknown, unknown, "may be late">>(
  factory: () => P,
  deps: DependencyList,
): SingleState<OutputOf<P>, FailureOf<P>> {
  checkFunction("useSingle", "factory", factory);
  if (!Array.isArray(deps)) refuse("useSingle", "deps", "an array", deps);
  const [attempt, retry] = useReducer((count: number) => count + 1, 0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each attempt and each set of deps has its own store
  const store = useMemo(() => new Store<Progress<unknown, unknown>>({ kind: "loading" }), [attempt, ...deps]);
  const progress = useStore(store, (raise) =>
    deferred(() => {
      const single = factory();
      checkPublisher("useSingle", "the result of factory", single);
      return single;
    }).sink({
      value: (value) => store.write({ kind: "success", value }),
      failure: (error) => store.write({ kind: "failure", error }),
      finished() {
        if (store.read().kind !== "loading") return;
        raise(new TypeError("useSingle: the publisher finished without a value, so it is not a Single"));
      },
      defect: raise,
    }),
  );

  return useMemo(() => ({ ...progress, retry }), [progress]);
}
