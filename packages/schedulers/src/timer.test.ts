import { immediateScheduler, timer } from "@sluice/schedulers";
import { marbles, probe } from "@sluice/testing";
import { expect, onTestFinished, test, vi } from "vitest";

test("counts from the subscription, and its value waits for demand", () => {
  marbles(({ scheduler, expectMarbles }) => {
    const alarm = timer(3, { scheduler });
    expectMarbles(alarm, { demand: "--(^1)", output: "-----(a|)", values: { a: 0 } });
    expectMarbles(alarm, { demand: "-----1", output: "-----(a|)", values: { a: 0 } });
  });
});

test("a timer for 30 days does not fire early, and one for Infinity never does", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const month = 30 * 86_400_000;
  const [long, endless] = [probe(timer(month)), probe(timer(Infinity))];
  vi.advanceTimersByTime(month - 1);
  expect(long.values).toEqual([]);
  vi.advanceTimersByTime(1);
  expect([long.values, long.completion]).toEqual([[0], { kind: "finished" }]);
  vi.runAllTimers();
  expect([endless.values, endless.completion]).toEqual([[], undefined]);
});

test("an exception from the scheduler is a defect", () => {
  const schedule = () => {
    throw "bug";
  };
  const alarm = probe(timer(1, { scheduler: { now: () => 0, schedule } }));
  expect(alarm.completion).toEqual({ kind: "defect", cause: "bug" });
});

test("refuses bad arguments, and those of RxJS's timer", () => {
  expect(() => timer(-1)).toThrow("timer: ms must be a number of milliseconds from 0 up, got -1");
  expect(() => timer(1, { scheduler: {} as never })).toThrow("timer: scheduler must be a Scheduler");
  expect(() => timer(0, 1000 as never)).toThrow("timer: options must be");
  expect(() => timer(0, immediateScheduler as never)).toThrow("timer: options must be");
});
