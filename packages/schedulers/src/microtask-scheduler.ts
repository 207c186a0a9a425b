import type { Scheduler } from "@sluice/core";
import { hostScheduler } from "./host-scheduler";

/**
 * Runs a task as a microtask: after the current code, and before any timer, I/O or painting. A task with a delay
 * waits on a timer.
 *
 * @example
 * ```ts
 * microtaskScheduler.schedule(() => console.log("microtask"));
 * console.log("now");
 * // logs: now, microtask
 * ```
 */
export const microtaskScheduler: Scheduler = /* @__PURE__ */ hostScheduler((job) => queueMicrotask(job.run));
