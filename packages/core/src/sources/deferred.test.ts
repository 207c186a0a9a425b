import { defect, deferred, just, type Publisher } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("calls the factory for each subscriber, as it subscribes", () => {
  let calls = 0;
  const counter = deferred(() => just(++calls));
  expect(calls).toBe(0);
  probe(counter, { demand: 0 });
  expect(probe(counter).values).toEqual([2]);
});

test("passes demand and cancellation on", () => {
  const source = new ManualSource();
  probe(
    deferred(() => source),
    { demand: 2 },
  ).cancel();
  expect([source.requests, source.cancelled]).toEqual([[2], true]);
});

test("an exception from the factory, or a result that is no publisher, is a defect", () => {
  const throwing = deferred((): Publisher<never> => {
    throw "bug";
  });
  expect(probe(throwing).completion).toEqual(defect("bug"));
  expect(probe(deferred(() => [1] as never)).completion).toEqual(
    defect(new TypeError("deferred: the result of factory must be a Publisher, got object")),
  );
});

test("refuses a publisher in place of the factory", () => {
  expect(() => deferred(just(1) as never)).toThrow("deferred: factory must be a function, got object");
});
