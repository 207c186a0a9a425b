import { finished, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("excludes the end, and finishes right after the last value", () => {
  const subscriber = probe(range(-1, 2), { demand: 3 });
  expect([subscriber.values, subscriber.completion]).toEqual([[-1, 0, 1], finished]);
});

test.each([3, 2])("from 3 to %d finishes without demand", (end) => {
  expect(probe(range(3, end), { demand: 0 }).completion).toEqual(finished);
});

test("goes on where it paused, separately for each subscriber", () => {
  const numbers = range(5, Infinity);
  const first = probe(numbers, { demand: 1 });
  const second = probe(numbers, { demand: 2 });
  first.request(2);
  expect(first.values).toEqual([5, 6, 7]);
  expect(second.values).toEqual([5, 6]);
});

test.each([
  [0.5, 2, new RangeError("range: start must be a whole number, got 0.5")],
  [Infinity, Infinity, new RangeError("range: start must be a whole number, got Infinity")],
  [0, NaN, new RangeError("range: end must be a whole number or Infinity, got NaN")],
  [5, undefined, new TypeError("range: end must be a whole number or Infinity, got undefined")],
])("refuses range(%s, %s)", (start, end, error) => {
  expect(() => range(start, end as number)).toThrow(error);
});
