import { operator, type Publisher, produce, type Shape } from "@sluice/core";
import { OnFirstDemand } from "../on-first-demand";
import type { NeedsMaybe } from "../types";

class PreventCancellation<Value, Failure> extends OnFirstDemand<Value, Failure> {
  // The inlet stays open, so a later defect still reaches the outlet, which reports it.
  protected override release(): void {}
}

/**
 * Lets a `Single` or `Maybe` that has started run to its end. A subscriber that cancels hears nothing more, and a
 * later defect goes to the defect handler. Subscribes at the first demand, and asks upstream for everything.
 *
 * @example
 * ```ts
 * const save = single<void>((resolve) => {
 *   const id = setTimeout(() => resolve(console.log("saved")), 10);
 *   return () => clearTimeout(id);
 * });
 * save.pipe(preventCancellation()).sink().cancel();
 * // logs: saved
 * ```
 */
export function preventCancellation(): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S> & NeedsMaybe<S>,
) => Publisher<T, F, S> {
  return operator("preventCancellation", (upstream) =>
    produce((downstream) => new PreventCancellation(downstream, upstream)),
  );
}
