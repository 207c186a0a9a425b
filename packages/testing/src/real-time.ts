// Taken at import, so that fake timers installed by a test cannot stop the helpers that wait.
const { setImmediate, setTimeout, clearTimeout, MessageChannel } = globalThis as typeof globalThis & {
  setImmediate?: (task: () => void) => unknown;
};

/** Resolves in a later turn of the event loop, when every promise that can settle has. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (setImmediate && !("clock" in setImmediate)) {
      setImmediate(resolve);
    } else if (MessageChannel) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    } else {
      setTimeout(resolve);
    }
  });
}

/** Calls `task` after `ms` of real time, and returns the function that calls it off. */
export function afterRealTime(ms: number, task: () => void): () => void {
  const timeout = setTimeout(task, Math.min(ms, 2 ** 31 - 1));
  return () => clearTimeout(timeout);
}
