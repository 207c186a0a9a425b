import type { Outlet, Scheduler } from "@sluice/core";
import { Alarm } from "../time/alarm";

/** What an item of an {@link IdleList} carries for it. */
export interface Idling<Item> {
  /** When it will have been idle for long enough, or `undefined` if it is not in the list. */
  due: number | undefined;
  previous: Item | undefined;
  next: Item | undefined;
}

/**
 * Expires the items that have not been touched for `ms`. They are kept in the order of their last touch, so that one
 * timer serves them all: a timer for each would take more memory than the items do.
 */
export class IdleList<Item extends Idling<Item>> {
  private first: Item | undefined = undefined;
  private last: Item | undefined = undefined;
  private readonly alarm: Alarm;

  constructor(
    private readonly scheduler: Scheduler,
    outlet: Pick<Outlet<never>, "attempt" | "ended">,
    private readonly ms: number,
    private readonly expire: (item: Item) => void,
  ) {
    this.alarm = new Alarm(scheduler, outlet, () => this.ring());
  }

  get empty(): boolean {
    return this.first === undefined;
  }

  /** Starts an item's time, or starts it again. */
  touch(item: Item): void {
    this.remove(item);
    item.due = this.scheduler.now() + this.ms;
    item.previous = this.last;
    if (this.last) this.last.next = item;
    else this.first = item;
    this.last = item;
    if (this.first === item) this.alarm.set(this.ms);
  }

  clear(): void {
    while (this.first) this.remove(this.first);
    this.alarm.clear();
  }

  private ring(): void {
    const now = this.scheduler.now();
    for (let item = this.first; item; item = this.first) {
      const left = (item.due as number) - now;
      if (left > 0) {
        this.alarm.set(left);
        return;
      }
      this.remove(item);
      this.expire(item);
    }
  }

  private remove(item: Item): void {
    const { due, previous, next } = item;
    if (due === undefined) return;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    item.due = item.previous = item.next = undefined;
  }
}
