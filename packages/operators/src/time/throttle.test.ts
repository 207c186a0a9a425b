import { finished, from, just, range, record } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { throttle } from "../index";

function timeline(sendAt, options) {
  const [scheduler, source, log] = [new TestScheduler(), new ManualSource(), []];
  source
    .pipe(throttle(100, { scheduler, ...options }))
    .sink((value) => log.push(`${value}@${scheduler.now()}`));
  for (const time of sendAt) scheduler.schedule(() => source.send(time), time);
  scheduler.run();
  return log;
}

test("emits the first at once, then the newest of each interval", () => {
  expect(timeline([0, 10, 20, 150, 500])).toEqual(["0@0", "20@100", "150@200", "500@500"]);
});

test("emits the oldest of each interval without latest", () => {
  expect(timeline([0, 10, 20, 150, 160], { latest: false })).toEqual(["0@0", "10@100", "150@200"]);
});

test.each(["b", undefined])(
  "a pending %s is delivered exactly once, in its turn, before the finish",
  (value) => {
    const scheduler = new TestScheduler();
    const out = probe(from(["a", value]).pipe(throttle(100, { scheduler })));
    scheduler.advance(99);
    expect([out.values, out.completion]).toEqual([["a"], undefined]);
    scheduler.advance(1);
    expect([out.values, out.completion, scheduler.pending]).toEqual([["a", value], finished, 0]);
  },
);

test("with nothing pending it finishes at once", () => {
  const scheduler = new TestScheduler();
  const out = probe(just(1).pipe(throttle(100, { scheduler })));
  expect([out.values, out.completion, scheduler.pending]).toEqual([[1], finished, 0]);
});

test("the value due waits for demand, and a newer one replaces it", () => {
  const scheduler = new TestScheduler();
  const out = probe(range(0, 5).pipe(throttle(100, { scheduler })), { demand: 0 });
  scheduler.run();
  out.request(5);
  expect([out.values, out.completion]).toEqual([[4], finished]);
});

test("a failure comes at once and discards the pending value", () => {
  const out = probe(
    record([1, 2], { kind: "failure", error: "x" }).pipe(throttle(100, { scheduler: new TestScheduler() })),
  );
  expect([out.values, out.completion.error]).toEqual([[1], "x"]);
});
