import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { measureInterval } from "../index";

test("measures from the subscription, then from the value before", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const intervals = source.pipe(measureInterval({ scheduler }));
  scheduler.advance(1000);
  const out = probe(intervals);
  for (const ms of [5, 0, 20]) {
    scheduler.advance(ms);
    source.send("x");
  }
  expect(out.values).toEqual([5, 0, 20]);
});
