import { type DependencyList, useImperativeHandle } from "react";

const ignore = () => {};

/** Runs `effect` before the browser paints. Unlike `useLayoutEffect`, React 18 does not warn of it on the server. */
export function useCommitEffect(effect: () => void, deps: DependencyList): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: they are the caller's
  useImperativeHandle(ignore, effect, deps);
}
