import { range } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { countingScheduler } from "../../../../test/support/schedulers";
import { subscribeOn } from "../index";

test("subscribes and requests in tasks, and passes values and cancellation at once", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const out = probe(source.pipe(subscribeOn(scheduler)), { demand: 1 });
  expect(source.subscriptions).toBe(0);
  scheduler.run();
  source.send("a");
  out.request(2);
  expect([out.values, source.requests]).toEqual([["a"], [1]]);
  scheduler.run();
  out.cancel();
  expect([source.requests, source.subscriptions, source.cancelled]).toEqual([[1, 2], 1, true]);
});

test("cancelling first means no subscription", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  probe(source.pipe(subscribeOn(scheduler))).cancel();
  scheduler.run();
  expect(source.subscriptions).toBe(0);
});

test("a subscriber that asks for one at a time costs no task per value", () => {
  const clock = new TestScheduler();
  const scheduler = countingScheduler(clock);
  const out = probe(range(0, 100).pipe(subscribeOn(scheduler)), { demand: 1, receive: () => 1 });
  clock.run();
  expect([out.values.length, scheduler.scheduled]).toEqual([100, 1]);
});
