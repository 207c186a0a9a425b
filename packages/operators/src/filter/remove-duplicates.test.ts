import { from } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { removeDuplicates } from "./remove-duplicates";

test("drops runs of equal values, undefined and NaN included", () => {
  expect(
    probe(from([undefined, undefined, null, NaN, NaN, 0, -0, null]).pipe(removeDuplicates())).values,
  ).toEqual([undefined, null, NaN, 0, null]);
});

test("compares with the value received before, even a dropped one", () => {
  expect(
    probe(from([1, 2, 3, 5, 4]).pipe(removeDuplicates((previous, current) => current - previous === 1)))
      .values,
  ).toEqual([1, 5, 4]);
});

test("each subscription starts afresh", () => {
  const shared = from([1, 1]).pipe(removeDuplicates());
  expect(probe(shared).values).toEqual([1]);
  expect(probe(shared).values).toEqual([1]);
});

test("asks for one more for each value dropped", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(removeDuplicates()), { demand: 2 });
  for (const n of [1, 1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([2, 1]);
  expect(result.values).toEqual([1, 2]);
});

test("refuses a bad argument by name", () => {
  expect(() => removeDuplicates(1 as never)).toThrow(
    new TypeError("removeDuplicates: equal must be a function, got 1"),
  );
});
