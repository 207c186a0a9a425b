// The mock timers of `node:test`, and Jest's legacy ones, leave `performance.now()` alone and show no clock of their
// own. Operators that compare times need one that moves as the test does.

type Timeout = ReturnType<typeof setTimeout>;

/** The pair of functions that a host has, or a test in its place. */
export interface HostTimers {
  setTimeout(task: () => void, delay: number): Timeout;
  clearTimeout(timeout: Timeout): void;
}

/** Timers with the clock that they run by. */
interface Timers extends HostTimers {
  now(): number;
}

/** Node moves its time to the end of a `tick` before it runs any timer. Here each task sees its own due time. */
function nodeTimers({ setTimeout, clearTimeout }: HostTimers): Timers | undefined {
  let taskTime: number | undefined;
  const testTime = () => {
    const timeout = setTimeout(() => {}, 0);
    clearTimeout(timeout);
    return (timeout as unknown as { runAt: number }).runAt;
  };
  const now = () => taskTime ?? testTime();
  // The first versions gave a bare number for a timer.
  if (now() === undefined) return undefined;
  return {
    now,
    clearTimeout,
    setTimeout(task, delay) {
      // Time has to pass between a task and the next, or a `tick` over `interval(0)` would never return.
      const due = now() + (taskTime === undefined ? delay : delay || 1);
      return setTimeout(() => {
        taskTime = due;
        task();
        taskTime = undefined;
      }, due - testTime());
    },
  };
}

/** Jest gives up after 100,000 timers in one call, so a beat is ten times as long after each 10,000, and then stops. */
const BEATS = 10_000;
const LONGEST_BEAT = 1e6;

/** Only a timer that fires can tell Jest's time. So one beats, from a look at the clock until the last task is over. */
function jestTimers({ setTimeout, clearTimeout }: HostTimers): Timers {
  const pending = new Set<Timeout>();
  let time = 0;
  let inTask = false;
  let beats = 0;
  let pulse: Timeout | undefined;

  const stop = () => {
    if (pulse) clearTimeout(pulse);
    pulse = undefined;
  };
  const beat = (from: number) => {
    const length = 10 ** Math.floor(beats++ / BEATS);
    stop();
    if (length > LONGEST_BEAT) return;
    pulse = setTimeout(() => {
      time = Math.max(time, from + length);
      beat(from + length);
    }, length);
  };

  return {
    now() {
      if (!inTask) {
        beats = 0;
        if (!pulse) beat(time);
      }
      return time;
    },
    setTimeout(task, delay) {
      const due = time + delay;
      const timeout = setTimeout(() => {
        time = Math.max(time, due);
        pending.delete(timeout);
        inTask = true;
        task();
        inTask = false;
      }, delay);
      // Anew for a task of the test's, since the test may have cleared all timers.
      if (!pulse || !inTask) beat(time);
      pending.add(timeout);
      return timeout;
    },
    clearTimeout(timeout) {
      clearTimeout(timeout);
      pending.delete(timeout);
      if (pending.size === 0) stop();
    },
  };
}

declare const process: { env: { NODE_ENV?: string } };

/** The mock timers now installed, if they are of either kind. A spy on the real ones is neither. */
export function mockTimers(): Timers | undefined {
  const mock = setTimeout as { getMockImplementation?(): { name: string } | undefined };
  const ofJest = mock.getMockImplementation?.()?.name.endsWith("_fakeSetTimeout");
  if (!ofJest && !setTimeout.name.endsWith("#createTimer")) return undefined;
  // Both run only on Node. The condition lets a bundler leave all of this out of a production build.
  return process.env.NODE_ENV === "production"
    ? undefined
    : (ofJest ? jestTimers : nodeTimers)({ setTimeout, clearTimeout });
}
