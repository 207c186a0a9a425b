import { operator, type Publisher } from "@sluice/core";
import { checkHooks, type Observing } from "./hooks";
import { type EventHooks, tap } from "./tap";

/**
 * Calls a hook for each event, before passing it on unchanged. An exception from a hook is the stream's
 * defect; one from `cancel` goes to the defect handler. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * range(0, Infinity)
 *   .pipe(handleEvents({ value: console.log, cancel: () => console.log("cancelled") }), prefix(2))
 *   .sink();
 * // logs: 0, 1, cancelled
 * ```
 */
export function handleEvents<Value, Failure>(hooks: EventHooks<Value, Failure>): Observing<Value, Failure>;
export function handleEvents<Value, Failure>(
  hooks: EventHooks<Value, Failure>,
): (upstream: Publisher<Value, Failure>) => Publisher<Value, Failure> {
  checkHooks("handleEvents", "hooks", hooks, ["subscription", "request", "value", "completion", "cancel"]);
  const { subscription, request, value, completion, cancel } = hooks;
  return operator("handleEvents", (upstream) =>
    tap(upstream, { subscription, request, returned: request, value, completion, cancel }),
  );
}
