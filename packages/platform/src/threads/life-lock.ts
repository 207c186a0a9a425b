import { uniqueName } from "./messages";

// A browser does not report the death of a worker, but it does free the worker's Web Locks.

/** How long the last messages of a dead worker get to arrive. They travel by another route than its lock. */
const GRACE_MS = 100;
/** How long subscribers get to hear that their streams have ended, before a free lock would tell them of a death. */
const FAREWELL_MS = 1000;

/** In a browser's worker, a lock that is held while there are subscribers to watch it. Elsewhere it does nothing. */
export class LifeLock {
  release: () => void = () => {};
  private readonly name: Promise<string> | undefined = undefined;

  constructor() {
    if (!("WorkerGlobalScope" in globalThis) || !navigator.locks) return;
    const name = uniqueName();
    const released = new Promise<void>((resolve) => (this.release = resolve));
    this.name = new Promise((resolve) => {
      const hold = () => {
        resolve(name);
        return released;
      };
      // This worker may not be allowed locks.
      navigator.locks.request(name, hold).catch(() => {});
    });
  }

  whenHeld(announce: (name: string) => void): void {
    void this.name?.then(announce);
  }

  /** For when subscribers may still be watching. */
  releaseLater(): void {
    if (this.name) setTimeout(this.release, FAREWELL_MS);
  }
}

/**
 * Calls `died` when the holder of a lock is gone, unless `signal` aborts first.
 *
 * @param visible - Whether the holder is known to share this thread's locks, as a worker that it started does.
 */
export async function watchLifeLock(
  name: string,
  visible: boolean,
  signal: AbortSignal,
  died: () => void,
): Promise<void> {
  try {
    // The lock of another origin cannot be seen, and would be granted at once.
    if (!visible && !(await navigator.locks.query()).held?.some((lock) => lock.name === name)) return;
    await navigator.locks.request(name, { mode: "shared", signal }, () => {});
    setTimeout(() => signal.aborted || died(), GRACE_MS);
  } catch {
    // The stream has ended, or this page may not use locks.
  }
}
