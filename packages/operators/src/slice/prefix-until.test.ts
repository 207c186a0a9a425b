import { empty, fail, finished, just, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { prefixUntil } from "./prefix-until";

function start(demand = Infinity) {
  const source = new ManualSource<number>();
  const trigger = new ManualSource<void, string>();
  return { source, trigger, result: probe(source.pipe(prefixUntil(trigger)), { demand }) };
}

test("cancels both and finishes when the trigger fires, without demand", () => {
  const { source, trigger, result } = start(1);
  source.send(1);
  trigger.send();
  expect([result.values, result.completion]).toEqual([[1], finished]);
  expect([source.cancelled, trigger.cancelled, trigger.requests]).toEqual([true, true, [1]]);
});

test("never subscribes to upstream if the trigger fires at once", () => {
  const source = new ManualSource<number>();
  expect(probe(source.pipe(prefixUntil(just()))).completion).toEqual(finished);
  expect(source.subscriptions).toBe(0);
});

test("goes on if the trigger ends without a value", () => {
  expect(probe(range(0, 2).pipe(prefixUntil(empty()))).values).toEqual([0, 1]);
  expect(probe(range(0, 2).pipe(prefixUntil(fail("cut")))).values).toEqual([0, 1]);
});

test("a handler can stop an endless synchronous source", () => {
  const stop = new PassthroughSubject<void>();
  const result = probe(range(0, Infinity).pipe(prefixUntil(stop)), {
    receive: (n) => (n === 2 ? stop.send() : 0),
  });
  expect([result.values, result.completion]).toEqual([[0, 1, 2], finished]);
});
