import { checkPublisher, type Publisher, refuse } from "@sluice/core";
import { type Dispatch, type SetStateAction, useCallback } from "react";
import { hasCurrentValue } from "./feed";
import type { CannotFail, Settable } from "./types";
import { usePublisher } from "./use-publisher";

/**
 * Binds a published property or a `CurrentValueSubject` both ways. Like `useState`, it returns the value and a
 * stable setter, which takes a value or a function of the current one.
 *
 * @example
 * ```ts
 * const query = new CurrentValueSubject("");
 *
 * function useQueryField() {
 *   const [value, setValue] = useBinding(query);
 *   return { value, onChange: (event: { target: HTMLInputElement }) => setValue(event.target.value) };
 * }
 * ```
 */
export function useBinding<Value, State = unknown>(
  state: CannotFail & Publisher<Value, never, "may emit many"> & { value: Value } & Settable<State>,
): [value: Value, setValue: Dispatch<SetStateAction<Value>>];
export function useBinding<Value>(
  state: Publisher<Value, never, "may emit many"> & { value: Value },
): [value: Value, setValue: Dispatch<SetStateAction<Value>>] {
  checkPublisher("useBinding", "state", state);
  if (!hasCurrentValue(state)) {
    refuse("useBinding", "state", "a published property or a CurrentValueSubject", state);
  }
  const setValue = useCallback(
    (next: SetStateAction<Value>) => {
      state.value = typeof next === "function" ? (next as (current: Value) => Value)(state.value) : next;
    },
    [state],
  );
  return [usePublisher<Value>(state), setValue];
}
