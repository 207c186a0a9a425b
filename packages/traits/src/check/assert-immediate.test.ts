import { CurrentValueSubject, empty, fail, just, Publisher } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { assertImmediate } from "@sluice/traits";
import { expect, test } from "vitest";

const LATE =
  "assertImmediate: expected an Immediate, but the stream gave neither a value nor a failure inside the first request";

test.each([0, 1])("passes an immediate value and later ones, with a first demand of %i", (demand) => {
  const subject = new CurrentValueSubject(1);
  const subscriber = probe(subject.pipe(assertImmediate()), { demand });
  subscriber.request(2);
  subject.send(2);
  expect([subscriber.values, subscriber.completion]).toEqual([[1, 2], undefined]);
});

test("passes an immediate failure", () => {
  expect(probe(fail("no").pipe(assertImmediate())).completion).toEqual({ kind: "failure", error: "no" });
});

test("silence is a defect when the first request returns, and cancels upstream", () => {
  const source = new ManualSource();
  const subscriber = probe(source.pipe(assertImmediate()), { demand: 0 });
  expect(subscriber.completion).toBeUndefined();
  subscriber.request(1);
  expect(subscriber.completion.cause.message).toBe(LATE);
  expect(source.cancelled).toBe(true);
});

test("a subscription that itself comes late is a defect", () => {
  class Late extends Publisher<number> {
    subscribe(subscriber) {
      queueMicrotask(() => just(1).subscribe(subscriber));
    }
  }
  expect(probe(new Late().pipe(assertImmediate())).completion.cause.message).toBe(LATE);
});

test("an empty finish is a defect", () => {
  expect(probe(empty().pipe(assertImmediate())).completion.cause.message).toMatch("finished without a value");
});
