import { runCleanup } from "../defects/defect";
import { captureContext } from "./context";

const bySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notifyAll(this: AbortSignal): void {
  bySignal.get(this)?.forEach(runCleanup);
}

/**
 * Calls `listener` when `signal` aborts, in the caller's async context, and returns the function that stops
 * listening. Check `signal.aborted` first. All callers share one event listener per signal, since Node takes
 * quadratic time over many and warns from the eleventh.
 *
 * @example
 * ```ts
 * const controller = new AbortController();
 * const stop = onAbort(controller.signal, () => console.log("aborted"));
 * controller.abort();
 * stop();
 * // logs: aborted
 * ```
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = bySignal.get(signal) ?? new Set();
  bySignal.set(signal, listeners);
  const inContext = captureContext();
  const notify = () => inContext(listener);
  listeners.add(notify);
  // Adding the same event listener again does nothing.
  signal.addEventListener("abort", notifyAll);
  return () => {
    listeners.delete(notify);
    if (!listeners.size) signal.removeEventListener("abort", notifyAll);
  };
}
