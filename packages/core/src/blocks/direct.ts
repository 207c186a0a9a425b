// Short cuts past `Outlet.send`, for the two loops that do little else: a subject's over its subscribers, and `pour`'s
// over an array. They are small enough to be inlined there, and call the handler of a `sink` without its guard.
import type { Guard } from "../chain/guard";
import type { Outlet } from "./outlet";
import { State } from "./outlet-state";

/** The same as `outlet.send(value)`. */
export function sendOne<Output, Failure>(outlet: Outlet<Output, Failure>, value: Output): void {
  const guard = outlet._downstream as Guard<Output, Failure>;
  const handle = guard._handle;
  if (handle === undefined || outlet._state & State.NOT_FLOWING) {
    outlet.send(value);
    return;
  }
  outlet._state |= State.BUSY;
  try {
    handle(value);
  } catch (cause) {
    guard._crash(cause);
  }
  outlet._state &= ~State.BUSY;
  if (outlet._state & State.DIRTY) outlet._drain();
}

/**
 * Sends `values` from `index` on, which needs the outlet to be `flowing`, and returns where it stopped: at the end, or
 * after a value whose receiver touched the outlet or gave `owner` a failure.
 */
export function sendRun<Output, Failure>(
  outlet: Outlet<Output, Failure>,
  values: readonly Output[],
  index: number,
  owner: { readonly failure: unknown },
): number {
  const downstream = outlet._downstream as Guard<Output, Failure>;
  const handle = downstream._handle;
  outlet._state |= State.BUSY;
  const untouched = outlet._state;
  try {
    do {
      const value = values[index++] as Output;
      if (handle === undefined) {
        downstream.receive(value);
        continue;
      }
      try {
        handle(value);
      } catch (cause) {
        downstream._crash(cause);
      }
    } while (index < values.length && outlet._state === untouched && owner.failure === undefined);
  } finally {
    // Reading the array can throw, through a getter or a proxy, and that defect has to be delivered.
    outlet._state &= ~State.BUSY;
  }
  if (outlet._state & State.DIRTY) outlet._drain();
  return index;
}
