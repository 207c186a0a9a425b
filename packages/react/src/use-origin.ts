import { useInsertionEffect, useState } from "react";

/**
 * Where a hook's publisher comes from:
 * - `"followed"`: it is the one that the hook follows already.
 * - `"unknown"`: it is new. React is about to drop this call's result and call the component again.
 * - `"stable"`: it is new, and the second call passed the same one.
 * - `"inline"`: the second call passed yet another, so the component builds one each time it runs.
 */
export type Origin = "followed" | "unknown" | "stable" | "inline";

interface Trial {
  /** Unset once the render is committed. */
  publisher: object | undefined;
  readonly turn: number;
}

let turns = 0;

/**
 * Tells a different publisher from one that is merely rebuilt, by running the component twice on the same props
 * and state. `turn` orders the hooks that ask: those after this one in its component have greater turns, and no
 * other component runs between the two calls.
 */
export function useOrigin(publisher: object, followed: object): { origin: Origin; turn: number } {
  const [trial, setTrial] = useState<Trial>();
  useInsertionEffect(() => {
    if (trial) trial.publisher = undefined;
  }, [trial]);

  if (publisher === followed) return { origin: "followed", turn: 0 };
  if (trial?.publisher)
    return { origin: trial.publisher === publisher ? "stable" : "inline", turn: trial.turn };
  const turn = ++turns;
  setTrial({ publisher, turn });
  return { origin: "unknown", turn };
}
