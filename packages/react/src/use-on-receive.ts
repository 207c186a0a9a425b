import { checkFunction, checkPublisher, type Publisher } from "@sluice/core";
import { useInsertionEffect, useRef } from "react";
import type { CannotFail } from "./types";
import { useOrigin } from "./use-origin";
import { useSubscription } from "./use-subscription";

/**
 * Calls the newest `handler` with each value of a publisher that cannot fail, while the component is mounted. It
 * asks for everything, and causes no render of its own. A defect, or an exception from `handler`, is thrown to the
 * nearest error boundary.
 *
 * A different publisher is followed. A pipeline built inline is subscribed once, since a restart would repeat or
 * lose events: read props and state in `handler`, or build the pipeline in `useMemo`.
 *
 * @example
 * ```ts
 * function useAutosave(save: () => void) {
 *   useOnReceive(interval(30_000), () => save());
 * }
 * ```
 */
export function useOnReceive<Output>(
  publisher: CannotFail & Publisher<Output>,
  handler: (value: Output) => void,
): void {
  checkPublisher("useOnReceive", "publisher", publisher);
  checkFunction("useOnReceive", "handler", handler);
  const committed = useRef({ followed: publisher, handler });
  const running = committed.current.followed;
  const followed = useOrigin(publisher, running) === "stable" ? publisher : running;

  useInsertionEffect(() => {
    committed.current = { followed, handler };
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
