// Whatever uses time gives under other runners' mock timers what it gives on a TestScheduler.
import { mock } from "node:test";
import { LegacyFakeTimers } from "@jest/fake-timers";
import { deferred, fail, PassthroughSubject, type Publisher, type Scheduler } from "@sluice/core";
import {
  collectByTime,
  debounce,
  delay,
  measureInterval,
  receiveOn,
  retry,
  subscribeOn,
  switchMap,
  throttle,
  timeout,
} from "@sluice/operators";
import { interval, timer, timerScheduler } from "@sluice/schedulers";
import { probe, TestScheduler } from "@sluice/testing";
import { ModuleMocker } from "jest-mock";
import { describe, expect, onTestFinished, test, vi } from "vitest";

function installJestLegacy(): LegacyFakeTimers<{ id: number }> {
  const timers = new LegacyFakeTimers({
    global: globalThis,
    moduleMocker: new ModuleMocker(globalThis),
    timerConfig: { idToRef: (id) => ({ id }), refToId: (ref) => ref?.id },
    config: { rootDir: "", testMatch: [] },
  });
  timers.useFakeTimers.call(timers);
  onTestFinished(timers.useRealTimers.bind(timers));
  return timers;
}

/** Each installs its timers, and gives the function that moves them. */
const runners: Record<string, () => (ms: number) => void> = {
  Vitest() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    return (ms) => vi.advanceTimersByTime(ms);
  },
  "node:test"() {
    mock.timers.enable({ apis: ["setTimeout"] });
    onTestFinished(() => mock.timers.reset());
    return (ms) => mock.timers.tick(ms);
  },
  "Jest's legacy timers"() {
    const timers = installJestLegacy();
    return (ms) => timers.advanceTimersByTime(ms);
  },
};

type Build = (keys: Publisher<number>, scheduler: Scheduler) => Publisher<unknown, unknown>;

const pipelines: Record<string, Build> = {
  debounce: (keys, scheduler) => keys.pipe(debounce(300, { scheduler })),
  throttle: (keys, scheduler) => keys.pipe(throttle(250, { scheduler })),
  timeout: (keys, scheduler) => keys.pipe(timeout(300, { scheduler, error: "late" })),
  delay: (keys, scheduler) => keys.pipe(delay(450, { scheduler })),
  collectByTime: (keys, scheduler) => keys.pipe(collectByTime(700, { scheduler })),
  measureInterval: (keys, scheduler) => keys.pipe(measureInterval({ scheduler })),
  receiveOn: (keys, scheduler) => keys.pipe(receiveOn(scheduler)),
  subscribeOn: (keys, scheduler) => keys.pipe(subscribeOn(scheduler)),
  interval: (_, scheduler) => interval(70, { scheduler }),
  timer: (keys, scheduler) => keys.pipe(switchMap(() => timer(200, { scheduler }))),
  retry: (_, scheduler) => deferred(() => fail("down")).pipe(retry(5, { delay: 110, scheduler })),
  "several in a row": (_, scheduler) =>
    interval(130, { scheduler }).pipe(delay(40, { scheduler }), debounce(100, { scheduler })),
};

/** Sends a value after each gap but the last, and notes what has arrived just before each gap ends, and when it does. */
function play(build: Build, scheduler: Scheduler, advance: (ms: number) => void): unknown[] {
  const keys = new PassthroughSubject<number>();
  const subscriber = probe(build(keys, scheduler));
  const seen: unknown[] = [];
  for (const [index, gap] of [50, 100, 200, 299, 300, 1000].entries()) {
    for (const ms of [gap - 1, 1]) {
      advance(ms);
      seen.push([[...subscriber.values], subscriber.completion]);
    }
    keys.send(index);
  }
  subscriber.cancel();
  return seen;
}

describe.each(Object.entries(runners))("under %s", (_, install) => {
  test.each(Object.entries(pipelines))("%s", (_, build) => {
    const virtual = new TestScheduler();
    const expected = play(build, virtual, (ms) => virtual.advance(ms));
    expect(play(build, timerScheduler, install())).toEqual(expected);
  });

  test("a day passes in one call", () => {
    const advance = install();
    const keys = new PassthroughSubject<string>();
    const [hours, saved] = [probe(interval(3_600_000)), probe(keys.pipe(debounce(60_000)))];
    keys.send("a");
    advance(30_000);
    keys.send("b");
    advance(59_999);
    expect(saved.values).toEqual([]);
    advance(86_400_000 - 89_999);
    expect([hours.values.length, saved.values]).toEqual([24, ["b"]]);
    hours.cancel();
  });
});

test("under node:test, a tick over an interval of 0 ms returns", () => {
  const advance = runners["node:test"]();
  const ticks = probe(interval(0));
  advance(5);
  ticks.cancel();
  expect(ticks.values).toEqual([0, 1, 2, 3, 4, 5]);
});

test("under Jest's legacy timers, all timers can be run, and none is left", () => {
  const timers = installJestLegacy();
  const keys = new PassthroughSubject<string>();
  const saved = probe(keys.pipe(debounce(300)));
  keys.send("a");
  timers.advanceTimersByTime(100);
  keys.send("b");
  timers.runAllTimers();
  expect([saved.values, timers.now(), timers.getTimerCount()]).toEqual([["b"], 400, 0]);
  keys.send("c");
  saved.cancel();
  expect(timers.getTimerCount()).toBe(0);
});

test("a spy on the real timers is no mock", async () => {
  const spy = new ModuleMocker(globalThis).spyOn(globalThis, "setTimeout");
  onTestFinished(() => spy.mockRestore());
  expect(Math.abs(timerScheduler.now() - performance.now())).toBeLessThan(50);
  expect(spy).not.toHaveBeenCalled();
});
