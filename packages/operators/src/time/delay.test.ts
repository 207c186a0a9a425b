import { always, finished, QUEUE_LIMIT, range } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { buffer, delay } from "../index";

function setUp(options) {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  return { scheduler, source, out: probe(source.pipe(delay(100, { scheduler })), options) };
}

test.each(["finish", "fail"])("shifts each value and the %s", (end) => {
  const log = [];
  const note = () => void log.push(scheduler.now());
  const { scheduler, source } = setUp({ receive: note, receiveCompletion: note });
  source.send("a");
  scheduler.advance(30);
  source.send("b");
  scheduler.advance(30);
  source[end]();
  scheduler.run();
  expect(log).toEqual([100, 130, 160]);
});

test("a finish some time after the only value is shifted too", () => {
  const { scheduler, source, out } = setUp();
  source.send("a");
  scheduler.advance(1);
  source.finish();
  scheduler.advance(99);
  expect([out.values, out.completion]).toEqual([["a"], undefined]);
  scheduler.advance(1);
  expect(out.completion).toEqual(finished);
});

test("a value and the finish right behind it arrive in one task, though the clock moved between them", () => {
  const clock = new TestScheduler();
  let drift = 0;
  const scheduler = { now: () => clock.now() + drift, schedule: (task, ms) => clock.schedule(task, ms) };
  const source = new ManualSource();
  const out = probe(source.pipe(delay(100, { scheduler })));
  source.send("a");
  drift = 5;
  source.finish();
  drift = 0;
  clock.advance(100);
  expect([out.values, out.completion, clock.pending]).toEqual([["a"], finished, 0]);
});

test("asks only for what downstream asks, counting the values under way", () => {
  const { scheduler, source, out } = setUp({ demand: 2 });
  source.send(1);
  out.request(1);
  scheduler.run();
  expect(source.requests).toEqual([2, 1]);
});

test("a defect is not delayed", () => {
  const { scheduler, source, out } = setUp();
  source.send(1);
  source.defect("bug");
  expect([out.completion.kind, scheduler.pending]).toEqual(["defect", 0]);
});

test("cancelling after upstream finished stops what is under way", () => {
  const { scheduler, source, out } = setUp();
  source.send(1);
  source.finish();
  out.cancel();
  expect(scheduler.pending).toBe(0);
});

test("delay(0) of an endless source lets other tasks run", () => {
  const scheduler = new TestScheduler();
  const out = probe(always(1).pipe(delay(0, { scheduler })), { demand: 1, receive: () => 1 });
  scheduler.schedule(() => out.cancel());
  scheduler.run();
  expect(out.values).toEqual([1]);
});

test("holds values up to the limit, and one more is an overflow", () => {
  const scheduler = new TestScheduler();
  const full = probe(range(0, QUEUE_LIMIT).pipe(delay(1, { scheduler })));
  const over = probe(range(0, QUEUE_LIMIT + 1).pipe(delay(1, { scheduler })));
  scheduler.run();
  expect([full.values.length, full.completion]).toEqual([QUEUE_LIMIT, finished]);
  expect(over.completion.cause).toMatchObject({ name: "OverflowError", limit: QUEUE_LIMIT });
});

test("a buffer after it bounds what is under way", () => {
  const scheduler = new TestScheduler();
  const out = probe(range(0, Infinity).pipe(delay(10, { scheduler }), buffer({ size: 4 })));
  scheduler.advance(20);
  expect([out.values.length, out.completion]).toEqual([8, undefined]);
});
