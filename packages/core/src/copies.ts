// A program can load several copies of this package: ESM and CommonJS, or two versions. What they read of each
// other is named here. Released versions look for these very keys, so they never change.

/** The key of what an `AnyCancellable` runs when it ends, by any route. It holds `undefined` once that has happened. */
export const CLEANUPS = "$C";

/** The key of the bag in which `assign` keeps its subscription to a published property. */
export const ASSIGN_BAG = "$B";

export interface HasCleanups {
  [CLEANUPS]: (() => void)[] | undefined;
}

/** What core tells the tracer, while there is one. */
export interface TracerHooks {
  /** Notes where in the program a stage is being built. */
  locate(): unknown;
  /** A part of a running pipeline is about to be subscribed. */
  subscribing(subscriber: object): void;
}

/** What all copies share. The set itself holds the defects that have been reported. */
interface Shared extends WeakSet<object> {
  handler?: (cause: unknown) => void;
  tracer?: TracerHooks | undefined;
}

let found: Shared | undefined;

export function shared(): Shared {
  if (found === undefined) {
    const host = globalThis as { __sluice?: Shared };
    found = host.__sluice ??= new WeakSet();
  }
  return found;
}
