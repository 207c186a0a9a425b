import { useInsertionEffect, useState } from "react";

/**
 * Where a hook's publisher comes from:
 * - `"followed"`: it is the one that the hook follows already.
 * - `"unknown"`: it is new. React is about to drop this call's result and call the component again.
 * - `"stable"`: it is new, and the second call passed the same one.
 * - `"inline"`: the second call passed yet another, so the component builds one each time it runs.
 * - `"echo"`: it is inline, and rebuilt only because this hook or a later one had a value to show.
 */
export type Origin = "followed" | "unknown" | "stable" | "inline" | "echo";

interface Trial {
  /** Unset once the render is committed. */
  publisher: object | undefined;
  /** The trials of one call of one component, in the order of its hooks. */
  readonly round: Trial[];
  readonly hasNews: boolean;
}

// No other component runs between the two calls, so the first call's hooks can find each other here.
let openRound: Trial[] | undefined;

/**
 * Tells a different publisher from one that is merely rebuilt, by running the component twice on the same props
 * and state. `hasNews` says that the followed publisher is a cause of this render.
 */
export function useOrigin(publisher: object, followed: object, hasNews = false): Origin {
  const [trial, setTrial] = useState<Trial>();
  useInsertionEffect(() => {
    if (trial) trial.publisher = undefined;
  }, [trial]);

  if (publisher === followed) return "followed";
  if (!trial?.publisher) {
    openRound ??= [];
    const opened = { publisher, round: openRound, hasNews };
    openRound.push(opened);
    setTrial(opened);
    return "unknown";
  }
  openRound = undefined;
  if (trial.publisher === publisher) return "stable";
  // A pipeline can be built from an earlier hook's value but not from a later one's. So restarts only travel
  // down the component, and two inline pipelines cannot keep restarting each other.
  return trial.round.findIndex((other) => other.hasNews) >= trial.round.indexOf(trial) ? "echo" : "inline";
}
