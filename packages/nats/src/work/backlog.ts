import { type Cancellable, Queue } from "@sluice/core";
import type { Delivery } from "../queue/delivery";
import type { Policy } from "./options";

/** The messages that wait for a handler, and the rules by which they form batches. */
export class Backlog {
  private readonly waiting = new Queue<{ delivery: Delivery; due: number }>(Infinity);
  /** Those on their last attempt. Each is a batch of its own, so that a bad one takes no others with it. */
  private readonly singles = new Queue<Delivery>(Infinity);
  private timer: Cancellable | undefined = undefined;

  /** @param ripe - Called when a batch that is not full has waited long enough. */
  constructor(
    private readonly policy: Policy,
    private readonly ripe: () => void,
  ) {}

  /** Whether a batch is waiting for its time to be up. */
  get filling(): boolean {
    return this.timer !== undefined;
  }

  add(delivery: Delivery): void {
    const { attempts, size, scheduler, within } = this.policy;
    if (size === 1 || delivery.count >= Math.max(attempts, 2)) this.singles.push(delivery);
    else this.waiting.push({ delivery, due: scheduler.now() + within });
  }

  /** The next batch, if one is ready. */
  next(): Delivery[] | undefined {
    const { waiting, singles, policy } = this;
    if (singles.size > 0) return [singles.shift()];
    if (waiting.size === 0) return undefined;
    const left = waiting.at(0).due - policy.scheduler.now();
    if (waiting.size < policy.size && left > 0) {
      if (left !== Infinity) this.timer ??= policy.scheduler.schedule(this.ring, left);
      return undefined;
    }
    this.stopTimer();
    return Array.from({ length: Math.min(waiting.size, policy.size) }, () => waiting.shift().delivery);
  }

  /** Removes and returns them all. */
  clear(): Delivery[] {
    this.stopTimer();
    const all: Delivery[] = [];
    while (this.singles.size > 0) all.push(this.singles.shift());
    while (this.waiting.size > 0) all.push(this.waiting.shift().delivery);
    return all;
  }

  private readonly ring = (): void => {
    // A scheduler may run a task before `schedule` returns, and so before `timer` is set.
    queueMicrotask(() => {
      this.stopTimer();
      this.ripe();
    });
  };

  private stopTimer(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }
}
