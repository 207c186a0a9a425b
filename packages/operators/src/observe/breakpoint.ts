import { type Completion, operator, type Publisher } from "@sluice/core";
import { checkHooks, type Observing } from "./hooks";
import { tap } from "./tap";

/** The events at which `breakpoint` stops: those for which the condition holds. */
export interface BreakpointConditions<Value, Failure = never> {
  subscription?: ((description: string) => unknown) | undefined;
  value?: ((value: Value) => unknown) | undefined;
  completion?: ((completion: Completion<Failure>) => unknown) | undefined;
}

function stopIf<Event>(condition: ((event: Event) => unknown) | undefined): (event: Event) => void {
  return (event) => {
    // biome-ignore lint/suspicious/noDebugger: stopping here is the operator's purpose
    if (condition?.(event)) debugger;
  };
}

/**
 * Stops in the debugger, if one is attached, before passing on an event whose condition holds. Asks upstream
 * for what downstream asks.
 *
 * @example
 * ```ts
 * from([1, -1])
 *   .pipe(breakpoint({ value: (n) => n < 0 }))
 *   .sink(console.log);
 * // logs: 1, -1
 * ```
 */
export function breakpoint<Value, Failure>(
  conditions?: BreakpointConditions<Value, Failure>,
): Observing<Value, Failure>;
export function breakpoint<Value, Failure>(
  conditions: BreakpointConditions<Value, Failure> = {},
): (upstream: Publisher<Value, Failure>) => Publisher<Value, Failure> {
  checkHooks("breakpoint", "conditions", conditions, ["subscription", "value", "completion"]);
  const hooks = {
    subscription: stopIf(conditions.subscription),
    value: stopIf(conditions.value),
    completion: stopIf(conditions.completion),
  };
  return operator("breakpoint", (upstream) => tap(upstream, hooks));
}
