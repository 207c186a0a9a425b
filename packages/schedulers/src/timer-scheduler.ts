import type { Scheduler } from "@sluice/core";
import { after } from "./clock";
import { hostScheduler } from "./host-scheduler";

/**
 * Runs tasks from `setTimeout`: never early, in order of due time, and for delays of any length. It is the default
 * of everything that uses time.
 *
 * @example
 * ```ts
 * timerScheduler.schedule(() => console.log("later"), 50);
 * timerScheduler.schedule(() => console.log("sooner"));
 * // logs: sooner, later
 * ```
 */
export const timerScheduler: Scheduler = /* @__PURE__ */ hostScheduler((job) => after(job, 0, job.run));
