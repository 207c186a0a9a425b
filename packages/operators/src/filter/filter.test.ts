import { range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { filter } from "./filter";

test("keeps the values for which the predicate is truthy", () => {
  expect(probe(range(0, 6).pipe(filter((n) => n % 2))).values).toEqual([1, 3, 5]);
});

test("asks for one more for each value dropped", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(filter((n) => n > 2)), { demand: 1 });
  for (const n of [1, 2, 3, 4]) source.send(n);
  expect(source.requests).toEqual([1, 1, 1]);
  expect(result.values).toEqual([3]);
});

test("drops a long run in constant stack", () => {
  expect(probe(range(0, Infinity).pipe(filter((n) => n >= 100_000)), { demand: 1 }).values).toEqual([
    100_000,
  ]);
});

test("refuses a bad argument by name", () => {
  expect(() => filter(1 as never)).toThrow(new TypeError("filter: predicate must be a function, got 1"));
});
