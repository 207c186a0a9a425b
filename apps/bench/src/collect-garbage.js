/** A full collection, for a benchmark that `main.js` starts with `--expose-gc`. */
export function collectGarbage() {
  if (!globalThis.gc) throw new Error("This benchmark needs Node's --expose-gc flag.");
  globalThis.gc();
}

/** The size of the heap without its garbage. */
export function liveBytes() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}
