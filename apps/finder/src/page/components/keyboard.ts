import type { KeyboardEvent } from "react";
import type { FinderModel } from "../finder-model";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** The props of an element from which the arrow keys move through the results: the search field, and the list. */
export function steering(model: FinderModel) {
  const selected = model.selected.value;
  return {
    "aria-activedescendant": selected === undefined ? undefined : `result-${selected}`,
    onKeyDown(event: KeyboardEvent) {
      const steps = STEPS[event.key];
      if (steps === undefined || event.nativeEvent.isComposing) return;
      event.preventDefault();
      model.move(steps);
    },
  };
}
