import { checkDuration, checkFunction, type Scheduler } from "@sluice/core";
import { after, clock } from "./clock";
import { Job } from "./job";

/**
 * Makes a scheduler on the host's clock.
 *
 * @param start - Arranges for a job without a delay to run.
 * @param resume - Does so for a job whose delay has passed. It is called from a timer.
 */
export function hostScheduler(
  start: (job: Job) => void,
  resume: (job: Job) => void = (job) => job.run(),
): Scheduler {
  return {
    now: () => clock().now(),
    schedule(task, delayMs = 0) {
      checkFunction("schedule", "task", task);
      checkDuration("schedule", "delayMs", delayMs);
      const job = new Job(task);
      if (delayMs > 0) after(job, delayMs, resume);
      else start(job);
      return job;
    },
  };
}
