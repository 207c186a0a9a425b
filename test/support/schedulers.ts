import type { Scheduler } from "@sluice/core";

/** The least helpful scheduler: it ignores delays and runs each task inside `schedule`, with no trampoline. */
export const inlineScheduler: Scheduler = {
  now: () => 0,
  schedule(task) {
    task();
    return { cancel() {} };
  },
};

/** Wraps a scheduler to count the tasks that it is given, and to tell whether one of them is running. */
export function countingScheduler(inner: Scheduler): Scheduler & { scheduled: number; running: boolean } {
  const scheduler = {
    scheduled: 0,
    running: false,
    now: () => inner.now(),
    schedule(task: () => void, delayMs?: number) {
      scheduler.scheduled++;
      return inner.schedule(() => {
        scheduler.running = true;
        task();
        scheduler.running = false;
      }, delayMs);
    },
  };
  return scheduler;
}
