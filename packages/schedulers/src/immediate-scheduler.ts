import { Queue, type Scheduler } from "@sluice/core";
import { hostScheduler } from "./host-scheduler";
import type { Job } from "./job";

const waiting = /* @__PURE__ */ new Queue<Job>();
let running = false;

function trampoline(job: Job): void {
  waiting.push(job);
  if (running) return;
  running = true;
  try {
    while (waiting.size > 0) waiting.shift().run();
  } finally {
    // A job catches its task's exceptions, but the call to it can still overflow a nearly full stack.
    running = false;
  }
}

/**
 * Runs a task before `schedule` returns. A task scheduled by another waits until that one returns, so the stack
 * does not grow. A task with a delay waits on a timer.
 *
 * @example
 * ```ts
 * immediateScheduler.schedule(() => {
 *   immediateScheduler.schedule(() => console.log("inner"));
 *   console.log("outer");
 * });
 * console.log("after");
 * // logs: outer, inner, after
 * ```
 */
export const immediateScheduler: Scheduler = /* @__PURE__ */ hostScheduler(trampoline, trampoline);
