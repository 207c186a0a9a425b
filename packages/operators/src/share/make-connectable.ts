import {
  checkCount,
  checkOptions,
  operator,
  type Publisher,
  produce,
  QUEUE_LIMIT,
  type Shape,
} from "@sluice/core";
import { type ConnectablePublisher, connectable } from "./connectable";
import { DEFAULT_LEAD } from "./fanout";
import type { ShareOptions } from "./share";
import { SiblingFanout } from "./sibling-fanout";

/** Runs on without subscribers, as a subject does, but does not let an endless synchronous source hang the thread. */
class Broadcast<Value, Failure> extends SiblingFanout<Value, Failure> {
  /** How many values nobody got in the current task. */
  private unheard = 0;

  protected override idleDemand(): number {
    if (this.unheard++ === 0) {
      queueMicrotask(() => {
        this.unheard = 0;
      });
    }
    return this.unheard <= QUEUE_LIMIT ? Infinity : 0;
  }
}

/**
 * Holds upstream back until `connect()` is called, so that several subscribers can see it from its first value.
 * One that comes after the end gets only the completion, until the connection is cancelled or made again.
 *
 * Asks upstream for what the fastest subscriber asks, until that one is `lead` values ahead of the slowest. While
 * it is connected and has no subscriber, it takes values as fast as they come and nobody gets them; after
 * 1,048,576 of those in one task, it stops asking until a subscriber does.
 *
 * @example
 * ```ts
 * const numbers = range(1, 3).pipe(makeConnectable());
 * numbers.sink((n) => console.log(`a${n}`));
 * numbers.sink((n) => console.log(`b${n}`));
 * numbers.connect();
 * // logs: a1, b1, a2, b2
 * ```
 */
export function makeConnectable(
  options: Pick<ShareOptions, "lead"> = {},
): <T, F, S extends Shape>(
  upstream: Publisher<T, F, S>,
) => ConnectablePublisher<T, F, S | "may be empty" | "may be late"> {
  checkOptions("makeConnectable", options);
  const { lead = DEFAULT_LEAD } = options;
  checkCount("makeConnectable", "lead", lead, 1);
  return operator("makeConnectable", <T, F, S extends Shape>(upstream: Publisher<T, F, S>) => {
    let fanout: Broadcast<T, F> | undefined;
    // Made late, so that it has the publisher's name.
    const current = () => {
      fanout ??= new Broadcast({ upstream, origin, lead, replay: 0 });
      return fanout;
    };
    const origin: Publisher<T, F> = produce((downstream) =>
      current().join(downstream, current().backlogFor(downstream)),
    );
    return connectable<T, F, S>(origin, () => ({
      ended: () => current().ended,
      running: current,
      start: () => current().connect(),
      stop() {
        if (current().ended) fanout = undefined;
        else current().disconnect();
      },
    }));
  });
}
