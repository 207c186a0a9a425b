import type { Cancellable } from "@sluice/core";
import { useEffect, useImperativeHandle, useRef, useState } from "react";

/** Throws an exception in the component's next render, where an error boundary can catch it. */
export type Raise = (cause: unknown) => void;

const ignore = () => {};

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

  // Starting in the layout phase shows an immediate value before the browser paints, and hears what children send
  // from their effects. This is the layout effect that React 18 does not warn about on the server.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for all that `start` uses
  useImperativeHandle(ignore, start, [key]);

  // Stopping is left to a passive effect, because Suspense undoes layout effects whenever it shows a fallback.
  // biome-ignore lint/correctness/useExhaustiveDependencies: as above
  useEffect(() => {
    start();
    return () => {
      if (running.current?.key !== key) return;
      running.current.subscription.cancel();
      running.current = undefined;
    };
  }, [key]);
}
