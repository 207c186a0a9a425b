import { checkFunction, checkPublisher, type Publisher, refuse } from "@sluice/core";
import { type DependencyList, useInsertionEffect, useMemo, useRef } from "react";
import type { CannotFail } from "./types";
import { useOrigin } from "./use-origin";
import { useSubscription } from "./use-subscription";
import { useWarning } from "./warn";

const NOT_FOLLOWED =
  "useOnReceive: the publisher is built anew in each render, so only the first one is subscribed to. Pass the props and state that it uses, or [], as the third argument: useOnReceive(publisher, handler, [id]).";

/**
 * Calls the newest `handler` with each value of a publisher that cannot fail, while the component is mounted. It
 * asks for everything, and causes no render of its own. A defect, or an exception from `handler`, is thrown to the
 * nearest error boundary.
 *
 * A different publisher is followed. For a pipeline built inline, pass `deps`: it is subscribed anew when they
 * change, and not in between, since a restart would repeat or lose events. Without them, development builds warn.
 *
 * @example
 * ```ts
 * function useAutosave(save: () => void) {
 *   useOnReceive(interval(30_000), () => save(), []);
 * }
 * ```
 */
export function useOnReceive<Output>(
  publisher: CannotFail & Publisher<Output>,
  handler: (value: Output) => void,
  deps?: DependencyList,
): void {
  checkPublisher("useOnReceive", "publisher", publisher);
  checkFunction("useOnReceive", "handler", handler);
  if (deps !== undefined && !Array.isArray(deps)) refuse("useOnReceive", "deps", "an array", deps);
  // Fast Refresh also makes a new one, so an edited pipeline is followed.
  // biome-ignore lint/correctness/useExhaustiveDependencies: they are the caller's
  const edition = useMemo(() => ({}), deps ?? []);
  const committed = useRef({ followed: publisher, handler, edition });
  const running = committed.current.followed;
  const origin = useOrigin(publisher, running);
  const followed = origin === "stable" || edition !== committed.current.edition ? publisher : running;
  const warn = useWarning(NOT_FOLLOWED);

  useInsertionEffect(() => {
    committed.current = { followed, handler, edition };
    if (followed !== publisher && !deps) warn();
  });
  useSubscription(followed, (raise) =>
    followed.sink({
      value(value) {
        const { handler } = committed.current;
        try {
          handler(value);
        } catch (cause) {
          raise(cause);
        }
      },
      failure: raise,
      defect: raise,
    }),
  );
}
