import { SyncSource } from "../blocks/sync-source";
import { refuse } from "../checks/checks";
import { makeLabel } from "../graph/label";
import { finished, type Subscriber } from "../protocol";
import type { Publisher } from "../publisher/publisher";
import { PlainSource } from "../publisher/source";

class Range extends SyncSource<number> {
  constructor(
    downstream: Subscriber<number>,
    private next: number,
    private readonly stop: number,
  ) {
    super(downstream);
  }

  protected run(): void {
    while (this.demand > 0 && this.next < this.stop) this.spend(this.downstream.receive(this.next++));
    if (this.next >= this.stop) this.end(finished);
  }
}

function checkBound(argument: string, allowed: string, value: number): void {
  if (!Number.isSafeInteger(value)) {
    refuse("range", argument, allowed, value, typeof value === "number" ? RangeError : TypeError);
  }
}

/**
 * Counts from `start` up to but not including `end`, which may be `Infinity`. It is empty unless `end` is greater.
 *
 * @example
 * ```ts
 * range(2, 5).sink(console.log);
 * // logs: 2, 3, 4
 * ```
 */
export function range(start: number, end: number): Publisher<number> {
  checkBound("start", "a whole number", start);
  if (end !== Infinity) checkBound("end", "a whole number or Infinity", end);
  return new PlainSource(makeLabel("range"), (downstream, label) =>
    new Range(downstream, start, end).start(label),
  );
}
