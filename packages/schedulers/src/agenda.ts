import { type Cancellable, runCleanup } from "@sluice/core";
import { Job } from "./job";

class Entry implements Cancellable {
  /** Its place in the heap, or -1 once it has run or been cancelled. */
  index = -1;

  constructor(
    private readonly heap: Entry[],
    readonly due: number,
    private readonly order: number,
    public task: (() => void) | undefined,
  ) {}

  cancel(): void {
    if (this.index < 0) return;
    const last = this.heap.pop() as Entry;
    if (last !== this) last.settle(this.index);
    this.index = -1;
    this.task = undefined;
  }

  /** Fills the hole at `hole`, after moving it up or down to where this entry belongs. */
  settle(hole: number): void {
    const heap = this.heap;
    this.index = hole;
    while (this.index > 0 && this.precedes(heap[(this.index - 1) >> 1] as Entry)) {
      this.swap(heap[(this.index - 1) >> 1] as Entry);
    }
    for (let left = this.index * 2 + 1; left < heap.length; left = this.index * 2 + 1) {
      const child = heap[heap[left + 1]?.precedes(heap[left] as Entry) ? left + 1 : left] as Entry;
      if (this.precedes(child)) break;
      this.swap(child);
    }
    heap[this.index] = this;
  }

  private precedes(other: Entry): boolean {
    return this.due < other.due || (this.due === other.due && this.order < other.order);
  }

  private swap(other: Entry): void {
    const index = other.index;
    other.index = this.index;
    this.heap[other.index] = other;
    this.index = index;
  }
}

/**
 * Tasks in order of due time, first-in first-out among equals: what a scheduler with a clock of its own is built
 * on. Adding, cancelling and running a task take logarithmic time.
 *
 * @example
 * ```ts
 * const agenda = new Agenda();
 * agenda.add(20, () => console.log("second"));
 * agenda.add(10, () => console.log("first"));
 * while (agenda.nextDue <= 20) agenda.runNext();
 * // logs: first, second
 * ```
 */
export class Agenda {
  private readonly heap: Entry[] = [];
  private added = 0;

  /** How many tasks are waiting. */
  get size(): number {
    return this.heap.length;
  }

  /** When the first task is due, or `Infinity` if there is none. */
  get nextDue(): number {
    return this.heap[0]?.due ?? Infinity;
  }

  /** Adds a task, which will run in the caller's async context. Cancelling the result removes it. */
  add(due: number, task: () => void): Cancellable {
    return this._addAsItIs(due, new Job(task).run);
  }

  /** @internal For a task that has its context already. */
  _addAsItIs(due: number, task: () => void): Cancellable {
    const entry = new Entry(this.heap, due, this.added++, task);
    entry.settle(this.heap.length);
    return entry;
  }

  /** Removes the first task and runs it. An exception from it goes to the defect handler. */
  runNext(): void {
    const entry = this.heap[0];
    const task = entry?.task;
    entry?.cancel();
    if (task) runCleanup(task);
  }
}
