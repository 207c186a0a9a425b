import { spawnSync } from "node:child_process";
import type { Scheduler } from "@sluice/core";
import {
  animationFrameScheduler,
  idleScheduler,
  immediateScheduler,
  microtaskScheduler,
  taskScheduler,
  timerScheduler,
} from "@sluice/schedulers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../test/support/defects";
import { isCollected } from "../../../test/support/gc";
import { bundle } from "../test/bundle";

const DAY = 86_400_000;
const all = {
  immediateScheduler,
  microtaskScheduler,
  taskScheduler,
  timerScheduler,
  animationFrameScheduler,
  idleScheduler,
};

const turn = (scheduler: Scheduler, delayMs?: number) =>
  new Promise<void>((resolve) => scheduler.schedule(resolve, delayMs));

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each(Object.entries(all))("%s", (_, scheduler) => {
  /** How long after its delay a task may wait for a frame or for idleness. */
  const slack = scheduler === animationFrameScheduler ? 16 : scheduler === idleScheduler ? 1 : 0;

  test.each([0, 3])("runs tasks with a delay of %i ms first-in first-out", async (delayMs) => {
    const order: number[] = [];
    for (let n = 0; n < 500; n++) scheduler.schedule(() => order.push(n), delayMs);
    await turn(scheduler, delayMs);
    expect(order).toEqual(Array.from({ length: 500 }, (_, n) => n));
  });

  test("never runs a task early", async () => {
    const shortfalls = Array.from({ length: 200 }, async (_, n) => {
      const due = performance.now() + n / 20;
      await turn(scheduler, n / 20);
      return due - performance.now();
    });
    expect(Math.max(...(await Promise.all(shortfalls)))).toBeLessThanOrEqual(0);
  });

  test.each([0, 2])(
    "when a task after %i ms throws or cancels another, the rest still run",
    async (delayMs) => {
      const defects = captureDefects();
      const log: string[] = [];
      await new Promise<void>((resolve) =>
        scheduler.schedule(() => {
          scheduler.schedule(() => {
            doomed.cancel();
            throw "bug";
          }, delayMs);
          const doomed = scheduler.schedule(() => log.push("doomed"), delayMs);
          scheduler.schedule(() => log.push("kept"), delayMs);
          scheduler.schedule(resolve, delayMs);
        }),
      );
      expect([log, defects]).toEqual([["kept"], ["bug"]]);
    },
  );

  test("calls a task without arguments, and then lets go of it", async () => {
    const counts: number[] = [];
    const held = [0, 60_000].map((delayMs) => {
      const task = (...args: unknown[]) => counts.push(args.length);
      return { task: new WeakRef(task), handle: scheduler.schedule(task, delayMs) };
    });
    await turn(scheduler);
    held[1].handle.cancel();
    expect(counts).toEqual([0]);
    expect(await isCollected(held[1].task)).toBe(true);
    expect(held[0].task.deref()).toBeUndefined();
  });

  test.each([
    ["all", undefined],
    ["only timeouts", { toFake: ["setTimeout" as const, "clearTimeout" as const] }],
  ])("obeys fake timers installed after import (%s)", async (_, config) => {
    vi.useFakeTimers(config);
    const start = scheduler.now();
    const log: string[] = [];
    scheduler.schedule(() => log.push("late"), 100);
    scheduler.schedule(() => log.push("soon"));
    await vi.advanceTimersByTimeAsync(99);
    expect([log, scheduler.now() - start]).toEqual([["soon"], 99]);
    await vi.advanceTimersByTimeAsync(1 + slack);
    expect([log, vi.getTimerCount()]).toEqual([["soon", "late"], 0]);
  });

  test("waits 30 days in full, and Infinity for ever", () => {
    vi.useFakeTimers();
    const log: string[] = [];
    scheduler.schedule(() => log.push("month"), 30 * DAY);
    scheduler.schedule(() => log.push("never"), Infinity);
    vi.advanceTimersByTime(30 * DAY - 1);
    expect(log).toEqual([]);
    vi.advanceTimersByTime(1 + slack);
    expect([log, vi.getTimerCount()]).toEqual([["month"], 0]);
  });

  test("keeps order across different delays that fall due together", () => {
    vi.useFakeTimers();
    const log: number[] = [];
    for (const delayMs of [30, 20, 10]) {
      scheduler.schedule(() => log.push(delayMs), delayMs);
      vi.advanceTimersByTime(10);
    }
    vi.runAllTimers();
    expect(log).toEqual([30, 20, 10]);
  });

  test("refuses a bad task or delay", () => {
    expect(() => scheduler.schedule(undefined as never)).toThrow("schedule: task must be a function");
    for (const delayMs of [-1, NaN]) expect(() => scheduler.schedule(() => {}, delayMs)).toThrow(RangeError);
  });
});

describe("on a host with unruly timers", () => {
  /** Timers that fire when the test says, by a clock that the test sets. */
  function host() {
    const state = { now: 0, timers: new Set<{ fire(): void; delay: number }>() };
    vi.spyOn(performance, "now").mockImplementation(() => state.now);
    vi.stubGlobal("clearTimeout", (timer: never) => state.timers.delete(timer));
    vi.stubGlobal("setTimeout", (task: () => void, delay: number) => {
      const timer = { delay, fire: () => state.timers.delete(timer) && task() };
      state.timers.add(timer);
      return timer;
    });
    return state;
  }

  test("tasks run by due time and then first-in first-out, whichever timer fires first", () => {
    const state = host();
    const log: string[] = [];
    timerScheduler.schedule(() => log.push("second"), 30);
    state.now = 10;
    timerScheduler.schedule(() => log.push("first"), 15);
    timerScheduler.schedule(() => log.push("third"), 20);
    state.now = 30;
    [...state.timers][2].fire();
    expect([log, state.timers.size]).toEqual([["first", "second", "third"], 0]);
  });

  test("a timer that fires early is set again", () => {
    const state = host();
    const task = vi.fn();
    timerScheduler.schedule(task, 10);
    state.now = 9.2;
    [...state.timers][0].fire();
    expect(task).not.toHaveBeenCalled();
    state.now = 10.2;
    [...state.timers][0].fire();
    expect(task).toHaveBeenCalledOnce();
  });

  test("a task that cancels the one whose timer fired does not make later ones early", () => {
    const state = host();
    const later = vi.fn();
    timerScheduler.schedule(() => second.cancel(), 10);
    const second = timerScheduler.schedule(later, 10);
    timerScheduler.schedule(later, 20);
    state.now = 10;
    [...state.timers][1].fire();
    expect(later).not.toHaveBeenCalled();
  });
});

test("real tasks outlast fake timers, and cleared or abandoned fake ones never run", async () => {
  const log: string[] = [];
  timerScheduler.schedule(() => log.push("real"), 5);
  vi.useFakeTimers();
  timerScheduler.schedule(() => log.push("cleared"), 1);
  vi.clearAllTimers();
  timerScheduler.schedule(() => log.push("fake"), DAY);
  vi.runAllTimers();
  timerScheduler.schedule(() => log.push("abandoned"), 1);
  vi.useRealTimers();
  await turn(timerScheduler, 6);
  expect(log).toEqual(["fake", "real"]);
});

test("100,000 real timers are scheduled and cancelled, and leave none behind", () => {
  const timeouts = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const before = timeouts();
  const tasks = Array.from({ length: 100_000 }, (_, n) =>
    timerScheduler.schedule(() => {}, 1000 + (n % 977)),
  );
  expect(timeouts()).toBeGreaterThan(before);
  for (const task of tasks) task.cancel();
  expect(timeouts()).toBe(before);
});

test("immediateScheduler runs 100,000 nested tasks at once, in constant stack", () => {
  let count = 0;
  const again = () => ++count < 100_000 && immediateScheduler.schedule(again);
  immediateScheduler.schedule(again);
  expect(count).toBe(100_000);
});

test.each([[[]], [["setImmediate"]], [["setImmediate", "MessageChannel"]]])(
  "taskScheduler runs after microtasks, in order, without %j",
  async (missing) => {
    for (const name of missing) vi.stubGlobal(name, undefined);
    const log: string[] = [];
    taskScheduler.schedule(() => log.push("first"));
    taskScheduler.schedule(() => log.push("cancelled")).cancel();
    taskScheduler.schedule(() => log.push("second"));
    microtaskScheduler.schedule(() => log.push("microtask"));
    await turn(taskScheduler);
    expect(log).toEqual(["microtask", "first", "second"]);
  },
);

test("an endless chain on taskScheduler lets timers in", async () => {
  let task = taskScheduler.schedule(function again() {
    task = taskScheduler.schedule(again);
  });
  await expect(turn(timerScheduler, 2)).resolves.toBeUndefined();
  task.cancel();
});

test("without requestAnimationFrame, tasks of one 16 ms frame run together", () => {
  vi.useFakeTimers();
  const times: number[] = [];
  for (let n = 0; n < 3; n++) {
    animationFrameScheduler.schedule(() => times.push(animationFrameScheduler.now()));
    vi.advanceTimersByTime(10);
  }
  vi.runAllTimers();
  expect(times).toEqual([16, 16, 32]);
});

test.each(["", "delete globalThis.setImmediate;"])(
  "pending work keeps a process alive, and nothing else does %s",
  async (prelude) => {
    const input = await bundle(`
      import * as all from "@sluice/schedulers";
      ${prelude}
      for (const name of ${JSON.stringify(Object.keys(all))}) {
        all[name].schedule(() => console.log("cancelled"), 2 ** 32).cancel();
        all[name].schedule(() => console.log("never"), Infinity);
        // A process that exits with one of these promises pending has a status other than 0.
        for (const delayMs of [0, 0, 5]) await new Promise((resolve) => all[name].schedule(resolve, delayMs));
      }
      all.interval(1000).sink().cancel();
      all.timer(5).sink(() => console.log("done"));
    `);
    const result = spawnSync(process.execPath, ["--input-type=module"], {
      input,
      encoding: "utf8",
      timeout: 30_000,
    });
    expect(result).toMatchObject({ stdout: "done\n", stderr: "", status: 0 });
  },
);
