import { uniqueName } from "./messages";

// A browser does not report the death of a worker, but it does free the worker's Web Locks.

/** How long the last messages of a dead worker get to arrive. They travel by another route than its lock. */
const GRACE_MS = 100;

let held: Promise<string | undefined> | undefined;

/** In a browser's worker, takes a lock for as long as the worker lives, and gives its name. */
export function lifeLock(): Promise<string | undefined> {
  held ??= new Promise((resolve) => {
    if (!("WorkerGlobalScope" in globalThis) || !navigator.locks) return resolve(undefined);
    const name = uniqueName();
    const holdForever = () => new Promise(() => resolve(name));
    navigator.locks.request(name, holdForever).catch(() => resolve(undefined));
  });
  return held;
}

/** Calls `died` when the holder of a lock is gone, unless `signal` aborts first. */
export async function watchLifeLock(name: string, signal: AbortSignal, died: () => void): Promise<void> {
  try {
    // The lock of another origin cannot be seen, and would be granted at once.
    const { held = [] } = await navigator.locks.query();
    if (!held.some((lock) => lock.name === name)) return;
    await navigator.locks.request(name, { mode: "shared", signal }, () => {});
    setTimeout(died, GRACE_MS);
  } catch {
    // The stream has ended, or this page may not use locks.
  }
}
