import { finished, from, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { prefix } from "./prefix";

test("finishes with the last value, without waiting for another", () => {
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(prefix(2)), { receive: () => void cancelled.push(source.cancelled) });
  source.send(1);
  source.send(2);
  expect([result.values, result.completion]).toEqual([[1, 2], finished]);
  expect(cancelled).toEqual([false, true]);
});

test("asks for no more than the count, by requests and returned demand together", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(prefix(5)), { demand: 1, receive: () => Infinity });
  result.request(2);
  source.send(1);
  result.request(9);
  source.send(2);
  expect(source.requests).toEqual([1, 2, 2]);
});

test("for 0 it subscribes, cancels and finishes at once", () => {
  for (const demand of [0, Infinity]) {
    const source = new ManualSource<number>();
    expect(probe(source.pipe(prefix(0)), { demand }).completion).toEqual(finished);
    expect([source.subscriptions, source.cancelled, source.requests]).toEqual([1, true, []]);
  }
});

test("a handler that sends into the source gets one value and one finish", () => {
  const source = new PassthroughSubject<number>();
  const events: unknown[] = [];
  source.pipe(prefix(1)).sink({
    value: (n) => {
      events.push(n);
      source.send(n + 1);
    },
    finished: () => events.push("finished"),
  });
  source.send(1);
  expect(events).toEqual([1, "finished"]);
});

test("does not read an iterator past the count, and closes it", () => {
  const events: unknown[] = [];
  function* numbers() {
    try {
      for (let n = 0; ; n++) yield events.push(n);
    } finally {
      events.push("closed");
    }
  }
  probe(from(numbers()).pipe(prefix(2)));
  expect(events).toEqual([0, 1, "closed"]);
});

test("passes a shorter stream whole", () => {
  expect(probe(range(0, 2).pipe(prefix(5))).values).toEqual([0, 1]);
  expect(probe(range(0, 2).pipe(prefix(Infinity))).values).toEqual([0, 1]);
  expect(probe(range(0, 2).pipe(prefix(1e300))).values).toEqual([0, 1]);
});

test("refuses a bad argument by name", () => {
  expect(() => prefix(-1)).toThrow(
    new RangeError("prefix: count must be a whole number from 0 up, or Infinity, got -1"),
  );
  expect(() => prefix(1.5)).toThrow(RangeError);
  expect(() => prefix(NaN)).toThrow(RangeError);
  expect(() => prefix("1" as never)).toThrow(TypeError);
});
