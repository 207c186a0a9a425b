import { empty, finished, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { dropUntil } from "./drop-until";

function start(demand = Infinity) {
  const source = new ManualSource<number>();
  const trigger = new ManualSource<void, string>();
  return { source, trigger, result: probe(source.pipe(dropUntil(trigger)), { demand }) };
}

test.each([0, 1, Infinity])("drops the same values with a demand of %d", (demand) => {
  const { source, trigger, result } = start(demand);
  for (const n of [1, 2, 3]) source.send(n);
  trigger.send();
  for (const n of [4, 5]) source.send(n);
  source.finish();
  result.request(Infinity);
  expect([result.values, result.completion]).toEqual([[4, 5], finished]);
  expect([trigger.requests, trigger.cancelled]).toEqual([[1], true]);
});

test("asks only for what downstream asks once the trigger has fired", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(dropUntil(just())), { demand: 0 });
  for (const n of [1]) source.send(n);
  expect(source.requests).toEqual([]);
  expect(result.values).toEqual([]);
});

test("ends as the trigger does if that has no value", () => {
  const { source, trigger, result } = start();
  trigger.fail("cut");
  expect([result.completion, source.cancelled]).toEqual([{ kind: "failure", error: "cut" }, true]);

  const unused = new ManualSource<number>();
  expect(probe(unused.pipe(dropUntil(empty()))).completion).toEqual(finished);
  expect(unused.subscriptions).toBe(0);
});
