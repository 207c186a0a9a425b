import { captureContext, OverflowError, Queue } from "@sluice/core";
import type { Job } from "./job";
import { Line } from "./line";

/** An operation and its subscriber take over 1 kB. This many fit in a heap of 256 MB. */
const MOST_JOBS = 131_072;

/** Decides which of one queue's jobs run. */
export class Slots {
  /** Every job that has not ended, oldest first. */
  readonly jobs = new Set<Job>();
  readonly running = new Set<Job>();
  /** The jobs that wait for nothing but a slot. */
  readonly line = new Line<Job>();
  paused = false;
  /** Whether a caller further up the stack is going to fill the free slots. */
  private busy = false;
  private tickets = 0;
  private watched = false;

  constructor(readonly concurrency: number) {}

  add(job: Job): void {
    if (this.jobs.size >= MOST_JOBS) {
      const message = `An OperationQueue is full at its limit of ${MOST_JOBS} operations. Add them as others end.`;
      throw new OverflowError(MOST_JOBS, message);
    }
    job.slots = this;
    job.inContext = captureContext();
    job.ticket = this.tickets++;
    this.jobs.add(job);
    if (!job.dependencies?.size) this.line.add(job);
    if (job.awaited) this.watchHolders();
    this.fill();
    job.changed();
  }

  /** From now on, each job that holds a slot looks out for a circle of waits through it. */
  watchHolders(): void {
    if (this.watched) return;
    this.watched = true;
    for (const job of this.running) job.watchForDeadlock();
  }

  /** Starts jobs while there is room. One that ends at once returns to this loop, so the stack does not grow. */
  fill(): void {
    if (this.busy) return;
    this.busy = true;
    while (!this.paused && this.running.size < this.concurrency) {
      const job = this.line.first;
      if (job === undefined) break;
      this.line.delete(job);
      this.running.add(job);
      job.start();
      if (this.watched) job.watchForDeadlock();
    }
    this.busy = false;
  }

  cancelAll(): void {
    // No job may start in a slot that another has just left. Those that subscribers add meanwhile are spared.
    const busy = this.busy;
    this.busy = true;
    for (const job of [...this.jobs]) job.cancel();
    this.busy = busy;
    this.fill();
  }
}

const unblocked = /* @__PURE__ */ new Queue<Slots>(Infinity);
let filling = false;

/** Fills the slots of other queues, in constant stack however many queues a chain of dependencies crosses. */
export function fillOthers(others: Slots[]): void {
  for (const slots of others) unblocked.push(slots);
  if (filling) return;
  filling = true;
  while (unblocked.size > 0) unblocked.shift().fill();
  filling = false;
}
