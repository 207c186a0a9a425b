import type { Cancellable } from "@sluice/core";
import { useEffect, useRef, useState } from "react";
import { useCommitEffect } from "./use-commit-effect";

/** Throws an exception in the component's next render, where an error boundary can catch it. */
export type Raise = (cause: unknown) => void;

/** Keeps one subscription from the commit until the component unmounts or `key` changes. */
export function useSubscription(key: object, subscribe: (raise: Raise) => Cancellable): void {
  const [, update] = useState();
  const running = useRef<{ key: object; subscription: Cancellable } | undefined>(undefined);

  const start = () => {
    if (running.current?.key === key) return;
    running.current?.subscription.cancel();
    const subscription = subscribe((cause) =>
      update(() => {
        throw cause;
      }),
    );
    running.current = { key, subscription };
  };

  // Starting this early finds an immediate value in time, and hears what children send from their effects.
  useCommitEffect(start, [key]);

  // Stopping is left to a passive effect, because Suspense undoes layout effects whenever it shows a fallback.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for all that `start` uses
  useEffect(() => {
    start();
    return () => {
      if (running.current?.key !== key) return;
      running.current.subscription.cancel();
      running.current = undefined;
    };
  }, [key]);
}
