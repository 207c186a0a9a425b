import { type ObservableObject, runCleanup } from "@sluice/core";

/** Longer than React holds back a finished render to throttle Suspense. */
const GRACE_MS = 1000;

/** React never says that it has dropped a render, so an object is disposed unless a commit claims it in time. */
const unclaimed = new Map<Lease<ObservableObject>, ReturnType<typeof setTimeout>>();

/** The lifetime of an object that was built during a render. */
export class Lease<Model extends ObservableObject> {
  ended = false;

  constructor(readonly object: Model) {
    this.release();
  }

  /** Ends the leases that no mounted component holds. */
  static sweep(): void {
    for (const lease of unclaimed.keys()) lease.end();
  }

  get claimed(): boolean {
    return !this.ended && !unclaimed.has(this);
  }

  claim(): void {
    clearTimeout(unclaimed.get(this));
    unclaimed.delete(this);
  }

  release(): void {
    if (!this.claimed) return;
    const timer = setTimeout(() => this.end(), GRACE_MS);
    unclaimed.set(this, timer);
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    this.claim();
    runCleanup(() => this.object.dispose());
  }
}
