import { refuse } from "../checks/checks";
import type { Publisher } from "../publisher/publisher";
import type { CurrentValueSubject } from "../subjects/current-value-subject";
import type { ObservableObject } from "./observable-object";
import { observationOf, readClock } from "./observation";
import type { Published } from "./published";

/** What {@link rememberState} can remember: an observable object, a published property or a `CurrentValueSubject`. */
export type Rememberable = ObservableObject | (Publisher<unknown, unknown> & { value: unknown });

/** The values that some state had at one moment. */
export interface RememberedState {
  /** Whether any of them is another now. */
  readonly changed: boolean;
  /** Calls `task` while the state has those values again. Subscribers hear nothing of it. `task` must only read. */
  read<Result>(task: () => Result): Result;
}

/** Where a value is stored, and what it was. */
interface Cell {
  readonly holder: Record<PropertyKey, unknown>;
  readonly key: PropertyKey;
  readonly before: unknown;
}

function cellOf(state: unknown): Cell {
  const known = Object(state) as Partial<Published<unknown> & CurrentValueSubject<unknown>>;
  if (known._current) return { holder: known._current as never, key: 0, before: known.value };
  if (known._changed) return { holder: known, key: "_value", before: known.value };
  const allowed = "an ObservableObject, a published property or a CurrentValueSubject";
  return refuse("rememberState", "each of states", allowed, state);
}

/**
 * Notes the current values of some state, with all that is nested in it, so that they can be read later. A view
 * needs that to match markup which was rendered from them. It keeps the values, and does not copy them.
 *
 * @example
 * ```ts
 * const volume = new CurrentValueSubject(3);
 * const before = rememberState([volume]);
 * volume.value = 4;
 * console.log(before.read(() => volume.value), volume.value);
 * // logs: 3 4
 * ```
 */
export function rememberState(states: readonly Rememberable[]): RememberedState {
  if (!Array.isArray(states)) refuse("rememberState", "states", "an array", states);
  const single = states.filter((state) => !observationOf(state)).map(cellOf);
  const objects = states
    .flatMap((state) => [...(observationOf(state)?.family() ?? [])])
    .map((object) => ({ object, stamp: object.stamp, cells: object.properties.map(cellOf) }));

  // Each of many rows asks, so the objects are gone through only when one may have changed.
  let suspects = single;
  let clock = readClock();
  const differing = () => {
    if (clock !== readClock()) {
      clock = readClock();
      suspects = single.concat(
        objects.flatMap(({ object, stamp, cells }) => (object.stamp > stamp ? cells : [])),
      );
    }
    return suspects.filter(({ holder, key, before }) => !Object.is(holder[key], before));
  };

  return {
    get changed() {
      return differing().length > 0;
    },
    read(task) {
      const swapped = differing().map((cell) => ({ ...cell, now: cell.holder[cell.key] }));
      for (const { holder, key, before } of swapped) holder[key] = before;
      try {
        return task();
      } finally {
        for (const { holder, key, now } of swapped) holder[key] = now;
      }
    },
  };
}
