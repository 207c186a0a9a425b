import {
  type Cancellable,
  checkCount,
  checkDuration,
  checkFunction,
  checkOptions,
  type Scheduler,
} from "@sluice/core";
import { Agenda } from "@sluice/schedulers";
import { nextTurn } from "./real-time";

/** The options of a {@link TestScheduler}. */
export interface TestSchedulerOptions {
  /**
   * How many tasks one call may run, beyond those waiting when it began, before it throws. The default is
   * 1,000,000, and 200,000 for the slower `advanceAsync` and `runAsync`.
   */
  maxTasks?: number | undefined;
}

/**
 * A scheduler on virtual time, which starts at 0 and moves only when the test moves it. As on a real scheduler,
 * an exception from a task goes to the defect handler and the other tasks still run.
 *
 * @example
 * ```ts
 * const scheduler = new TestScheduler();
 * const ticks = probe(interval(1000, { scheduler }));
 * scheduler.advance(3000);
 * console.log(ticks.values.join(" "));
 * // logs: 0 1 2
 * ```
 */
export class TestScheduler implements Scheduler {
  private time = 0;
  private moving = false;
  private readonly agenda = new Agenda();
  private readonly maxTasks: number | undefined;

  constructor(options: TestSchedulerOptions = {}) {
    checkOptions("TestScheduler", options);
    const { maxTasks } = options;
    if (maxTasks !== undefined) checkCount("TestScheduler", "maxTasks", maxTasks);
    this.maxTasks = maxTasks;
  }

  /** How many tasks have neither run nor been cancelled. */
  get pending(): number {
    return this.agenda.size;
  }

  /** When the next task is due, or `Infinity` if none ever is. */
  get nextDue(): number {
    return this.agenda.nextDue;
  }

  /** The virtual time in milliseconds. */
  now(): number {
    return this.time;
  }

  /** Adds a task. Even without a delay, it runs only when the test moves the time. */
  schedule(task: () => void, delayMs = 0): Cancellable {
    checkFunction("schedule", "task", task);
    checkDuration("schedule", "delayMs", delayMs);
    return this.agenda.add(this.time + delayMs, task);
  }

  /** Moves the time on by `ms`, running each task that falls due at its own time. */
  advance(ms: number): void {
    for (const _ of this.steps("advance", ms, 1_000_000));
  }

  /** Runs tasks until none is left that will ever be due. The time stops at the last one. */
  run(): void {
    for (const _ of this.steps("run", Infinity, 1_000_000));
  }

  /** Moves the time to the next task and runs only that one. Returns whether there was one. */
  step(): boolean {
    const pending = this.nextDue < Infinity;
    const steps = this.steps("step", Infinity, 1);
    // The first pause comes before any task, and the second after one.
    steps.next();
    steps.next();
    steps.return(undefined);
    return pending;
  }

  /** Like `advance`, and lets promises settle before each task and after the last. */
  async advanceAsync(ms: number): Promise<void> {
    for (const _ of this.steps("advanceAsync", ms, 200_000)) await nextTurn();
  }

  /** Like `run`, and lets promises settle before each task and after the last. */
  async runAsync(): Promise<void> {
    for (const _ of this.steps("runAsync", Infinity, 200_000)) await nextTurn();
  }

  /** Runs the tasks of the next `ms`, pausing wherever promises may settle. */
  private *steps(caller: string, ms: number, defaultLimit: number): Generator<void> {
    checkDuration(caller, "ms", ms);
    if (this.moving) {
      throw new Error(
        `${caller}: time is already moving. Await the earlier call, and make none from a task.`,
      );
    }
    const end = this.time + ms;
    const limit = this.maxTasks ?? defaultLimit;
    this.moving = true;
    try {
      yield;
      for (let left = limit + this.pending; this.nextDue <= end && this.nextDue < Infinity; left--) {
        if (left === 0) {
          throw new Error(
            `${caller}: tasks are still scheduling tasks after ${limit} of them, at ${this.time} ms. Cancel what ` +
              "repeats for ever, advance by a shorter time, or raise the TestScheduler's `maxTasks`.",
          );
        }
        this.time = this.nextDue;
        this.agenda.runNext();
        yield;
      }
      if (end < Infinity) this.time = end;
    } finally {
      this.moving = false;
    }
  }
}
