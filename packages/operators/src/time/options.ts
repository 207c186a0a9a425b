import { checkOptions, checkScheduler, refuse, type Scheduler } from "@sluice/core";
import { timerScheduler } from "@sluice/schedulers";

/** The options of every operator that uses time. */
export interface TimeOptions {
  /** The clock and its timers. The default is `timerScheduler`. */
  scheduler?: Scheduler | undefined;
}

/** Checks an operator's options and returns the scheduler that they choose. */
export function schedulerOf(caller: string, options: TimeOptions): Scheduler {
  checkOptions(caller, options);
  // Other libraries take the scheduler in this place. Ignoring it would run a test on the real clock.
  if ("schedule" in options) refuse(caller, "options", "{ scheduler }, not the scheduler itself", options);
  const { scheduler = timerScheduler } = options;
  checkScheduler(caller, scheduler);
  return scheduler;
}
