import type { Scheduler } from "@sluice/core";
import { immediateScheduler, interval } from "@sluice/schedulers";
import { marbles, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";

/** The ticks of an interval of 100 ms as `value@time`, on a scheduler that runs the nth task `lateness[n]` late. */
function ticksWhenLate(lateness: number[]): string[] {
  const time = new TestScheduler();
  const scheduler: Scheduler = {
    now: () => time.now(),
    schedule: (task, delayMs = 0) => time.schedule(task, delayMs + (lateness.shift() ?? Infinity)),
  };
  const ticks: string[] = [];
  interval(100, { scheduler }).sink((tick) => ticks.push(`${tick}@${time.now()}`));
  time.run();
  return ticks;
}

test("late ticks do not add up to drift", () => {
  expect(ticksWhenLate([7, 7, 7])).toEqual(["0@107", "1@207", "2@307"]);
});

test.each([250, 300])("after a stall of %i ms it ticks once and returns to its beat", (stall) => {
  const beat = stall === 250 ? 400 : 500;
  expect(ticksWhenLate([stall, 0, 0])).toEqual([`0@${100 + stall}`, `1@${beat}`, `2@${beat + 100}`]);
});

test("a fractional period neither skips nor repeats a tick", () => {
  const scheduler = new TestScheduler();
  scheduler.advance(0.3);
  const ticks = probe(interval(1000 / 60, { scheduler }));
  scheduler.advance(60_001);
  expect(ticks.values.length).toBe(3600);
});

test("keeps only the newest tick for a subscriber without demand", () => {
  marbles(({ scheduler, expectMarbles }) =>
    expectMarbles(interval(2, { scheduler }), {
      demand: "1--------2-!",
      output: "--a------de",
      values: { a: 0, d: 3, e: 4 },
    }),
  );
});

test("runs in constant stack on a synchronous scheduler, until it is cancelled", () => {
  const ticks = probe(interval(0, { scheduler: immediateScheduler }), {
    receive: (tick, self) => (tick === 50_000 ? self.cancel() : 0),
  });
  expect(ticks.values.length).toBe(50_001);
});
