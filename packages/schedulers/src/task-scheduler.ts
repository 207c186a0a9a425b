import { Queue, type Scheduler } from "@sluice/core";
import { after, fakeClock } from "./clock";
import { hostScheduler } from "./host-scheduler";
import type { Job } from "./job";

interface Immediates {
  setImmediate?: (task: () => void) => unknown;
  clearImmediate?: (handle: unknown) => void;
}

const posted = /* @__PURE__ */ new Queue<Job>(Infinity);
let channel: MessageChannel | undefined;

function runPosted(): void {
  posted.shift().run();
  // A port with a listener keeps a server-side process alive.
  if (channel && posted.size === 0) channel.port1.onmessage = null;
}

function post(job: Job): void {
  channel ??= new MessageChannel();
  channel.port1.onmessage ??= runPosted;
  posted.push(job);
  channel.port2.postMessage(0);
}

function nextTask(job: Job): void {
  const { setImmediate, clearImmediate } = globalThis as Immediates;
  const fake = fakeClock();
  // Under fake timers a task must wait for the test, which controls neither messages nor a real `setImmediate`.
  if (setImmediate && (!fake || "clock" in setImmediate)) {
    const handle = setImmediate(job.run);
    job.withdraw = { cancel: () => clearImmediate?.(handle) };
  } else if (!fake && typeof MessageChannel === "function") {
    post(job);
  } else {
    after(job, 0, job.run);
  }
}

/**
 * Runs a task in a later turn of the event loop, which lets I/O and painting in, without the 4 ms that browsers
 * add to nested timers. It uses `setImmediate`, or else a `MessageChannel`. A task with a delay waits on a timer.
 *
 * @example
 * ```ts
 * taskScheduler.schedule(() => console.log("task"));
 * queueMicrotask(() => console.log("microtask"));
 * // logs: microtask, task
 * ```
 */
export const taskScheduler: Scheduler = /* @__PURE__ */ hostScheduler(nextTask);
