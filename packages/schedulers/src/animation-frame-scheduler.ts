import type { Scheduler } from "@sluice/core";
import { clock } from "./clock";
import { hostScheduler } from "./host-scheduler";
import type { Job } from "./job";

const FRAME_MS = 16;

function nextFrame(job: Job): void {
  if (typeof requestAnimationFrame === "function") {
    const cancel = cancelAnimationFrame;
    const handle = requestAnimationFrame(job.run);
    job.withdraw = { cancel: () => cancel(handle) };
  } else {
    const timers = clock();
    timers.wait(job, (Math.floor(timers.now() / FRAME_MS) + 1) * FRAME_MS, job.run);
  }
}

/**
 * Runs a task just before the next paint, or before the first paint after its delay. A hidden page does not
 * paint. Where there is no `requestAnimationFrame`, a frame comes every 16 ms.
 *
 * @example
 * ```ts
 * declare const bar: HTMLElement;
 * animationFrameScheduler.schedule(() => {
 *   bar.style.width = "50%";
 * });
 * ```
 */
export const animationFrameScheduler: Scheduler = /* @__PURE__ */ hostScheduler(nextFrame, nextFrame);
