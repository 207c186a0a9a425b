import type { Scheduler } from "@sluice/core";
import { after } from "./clock";
import { hostScheduler } from "./host-scheduler";
import type { Job } from "./job";

function whenIdle(job: Job): void {
  if (typeof requestIdleCallback === "function") {
    const cancel = cancelIdleCallback;
    const handle = requestIdleCallback(job.run);
    job.withdraw = { cancel: () => cancel(handle) };
  } else {
    after(job, 1, job.run);
  }
}

/**
 * Runs a task when the browser has nothing else to do, which on a busy page can take long. Where there is no
 * `requestIdleCallback`, as in Node and workers, it runs from a 1 ms timer.
 *
 * @example
 * ```ts
 * idleScheduler.schedule(() => console.log("idle"));
 * console.log("busy");
 * // logs: busy, idle
 * ```
 */
export const idleScheduler: Scheduler = /* @__PURE__ */ hostScheduler(whenIdle, whenIdle);
