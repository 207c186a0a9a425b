import { useOnReceive } from "@sluice/react";
import type { RefObject } from "react";
import { keyPresses } from "../browser";
import type { FinderModel } from "../finder-model";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

/** The page's keys. They work wherever the focus is, except that a focused preview keeps its own scrolling. */
export function useShortcuts(model: FinderModel, field: RefObject<HTMLInputElement | null>): void {
  useOnReceive(keyPresses, (event) => {
    if (event.isComposing || event.ctrlKey || event.metaKey) return;
    const steps = STEPS[event.key];
    if (steps && !document.activeElement?.matches(".lines")) {
      event.preventDefault();
      model.move(steps);
    } else if (event.key === "/" && event.target !== field.current) {
      event.preventDefault();
      field.current?.focus();
      field.current?.select();
    } else if (event.key === "Escape") {
      if (model.selected.value === undefined) model.text.value = "";
      else model.selected.value = undefined;
      field.current?.focus();
    }
  });
}
