import { TestScheduler } from "@sluice/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { captureDefects } from "../../../test/support/defects";

test("runs each task at its own time, first-in first-out among equals", () => {
  const scheduler = new TestScheduler();
  const log: string[] = [];
  const note = (name: string) => () => log.push(`${name}@${scheduler.now()}`);
  scheduler.schedule(note("a"), 20);
  scheduler.schedule(() => scheduler.schedule(note("b"), 10), 10);
  scheduler.schedule(note("c"));
  scheduler.schedule(note("d"), 26);
  expect(log).toEqual([]);
  scheduler.advance(25);
  expect([log, scheduler.now(), scheduler.pending]).toEqual([["c@0", "a@20", "b@20"], 25, 1]);
  scheduler.run();
  expect([log.at(-1), scheduler.now(), scheduler.pending]).toEqual(["d@26", 26, 0]);
});

test("step runs one task", () => {
  const scheduler = new TestScheduler();
  scheduler.schedule(() => {}, 5);
  scheduler.schedule(() => {}, 5);
  expect([scheduler.step(), scheduler.now(), scheduler.pending]).toEqual([true, 5, 1]);
  expect([scheduler.step(), scheduler.step(), scheduler.now()]).toEqual([true, false, 5]);
});

test("a task at Infinity is pending and never runs", () => {
  const scheduler = new TestScheduler();
  const task = scheduler.schedule(() => {}, Infinity);
  scheduler.advance(Infinity);
  expect([scheduler.pending, scheduler.now()]).toEqual([1, 0]);
  task.cancel();
  expect(scheduler.pending).toBe(0);
});

test("when one task throws or cancels another, the rest still run", () => {
  const defects = captureDefects();
  const scheduler = new TestScheduler();
  const log: string[] = [];
  scheduler.schedule(() => {
    doomed.cancel();
    throw "bug";
  });
  const doomed = scheduler.schedule(() => log.push("doomed"));
  scheduler.schedule(() => log.push("last"));
  scheduler.run();
  expect([log, defects]).toEqual([["last"], ["bug"]]);
});

test("the async methods let promises settle between tasks, under fake timers too", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const scheduler = new TestScheduler();
  const times: number[] = [];
  void (async () => {
    for (let turn = 0; turn < 3; turn++) {
      for (let hop = 0; hop < 50; hop++) await undefined;
      await new Promise<void>((resolve) => scheduler.schedule(resolve, 10));
      times.push(scheduler.now());
    }
  })();
  await scheduler.advanceAsync(20);
  expect(times).toEqual([10, 20]);
  await scheduler.runAsync();
  expect(times).toEqual([10, 20, 30]);
});

test("a runaway loop is an error, after which the scheduler still works", async () => {
  const runaway = (scheduler: TestScheduler) => {
    const again = () => scheduler.schedule(again);
    again();
    return scheduler;
  };
  expect(() => runaway(new TestScheduler()).advance(1)).toThrow(
    "advance: tasks are still scheduling tasks after 1000000",
  );
  const scheduler = runaway(new TestScheduler({ maxTasks: 10 }));
  await expect(scheduler.runAsync()).rejects.toThrow("`maxTasks`");
  expect(scheduler.step()).toBe(true);
});

test("tasks that were waiting already do not count as a runaway", () => {
  const scheduler = new TestScheduler({ maxTasks: 0 });
  for (let count = 0; count < 5; count++) scheduler.schedule(() => {});
  scheduler.run();
  expect(scheduler.pending).toBe(0);
});

test("refuses bad times, and moving time twice at once", async () => {
  const scheduler = new TestScheduler();
  expect(() => scheduler.advance(-1)).toThrow(
    "advance: ms must be a number of milliseconds from 0 up, got -1",
  );
  expect(() => scheduler.schedule(() => {}, NaN)).toThrow(RangeError);
  const moving = scheduler.runAsync();
  expect(() => scheduler.run()).toThrow("time is already moving");
  await moving;
});
