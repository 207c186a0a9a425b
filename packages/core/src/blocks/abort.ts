import { runCleanup } from "./defect";

type Listeners = Set<() => void> & { notify: () => void };

const bySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Listeners>();

/**
 * Calls `listener` when `signal` aborts, and returns the function that stops listening. Check `signal.aborted`
 * first. All callers share one event listener per signal, since Node takes quadratic time over many and warns
 * from the eleventh.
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
  const listeners = bySignal.get(signal) ?? listenersFor(signal);
  // Adding the same event listener again does nothing.
  signal.addEventListener("abort", listeners.notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener("abort", listeners.notify);
  };
}

function listenersFor(signal: AbortSignal): Listeners {
  const listeners = new Set() as Listeners;
  listeners.notify = () => listeners.forEach(runCleanup);
  bySignal.set(signal, listeners);
  return listeners;
}
