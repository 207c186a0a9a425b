import type { BufferOptions } from "../queue/overflow";
import { Hub } from "./hub";
import { Subject } from "./subject";

/** The buffer of current state: a subscriber without demand is owed only the newest value. */
export const NEWEST_ONLY: BufferOptions = { size: 1, whenFull: "dropOldest" };

/**
 * Holds a value, gives it to each new subscriber, and then each change. A subscriber without demand gets only the
 * newest. After a finish, new subscribers get the last value and the finish; after a failure, only the failure.
 *
 * @example
 * ```ts
 * const volume = new CurrentValueSubject(3);
 * volume.sink(console.log);
 * volume.value += 1;
 * // logs: 3, 4
 * ```
 */
export class CurrentValueSubject<Output, Failure = never> extends Subject<Output, Failure, "may emit many"> {
  /** @internal */
  readonly _current: [Output];

  constructor(initial: Output) {
    const hub = new Hub<Output, Failure>("CurrentValueSubject", NEWEST_ONLY);
    const current: [Output] = [initial];
    const send = (value: Output) => {
      if (hub.completion) return;
      current[0] = value;
      hub.send(value);
    };
    super(hub, send, () => (hub.completion && hub.completion.kind !== "finished" ? [] : current));
    this._current = current;
  }

  /** The newest value, stored before subscribers hear of it. Setting it is the same as `send`. */
  get value(): Output {
    return this._current[0];
  }

  set value(value: Output) {
    this.send(value);
  }
}
