import { range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { dropFirst } from "./drop-first";

test("drops one value, or as many as it is told", () => {
  expect(probe(range(0, 3).pipe(dropFirst())).values).toEqual([1, 2]);
  expect(probe(range(0, 3).pipe(dropFirst(0))).values).toEqual([0, 1, 2]);
  expect(probe(range(0, 3).pipe(dropFirst(5))).values).toEqual([]);
  expect(probe(range(0, 3).pipe(dropFirst(Infinity))).values).toEqual([]);
});

test("each subscription starts afresh", () => {
  const shared = range(0, 3).pipe(dropFirst(2));
  expect(probe(shared).values).toEqual([2]);
  expect(probe(shared).values).toEqual([2]);
});

test("asks for one more for each value dropped", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(dropFirst(2)), { demand: 1 });
  for (const n of [1, 2, 3, 4]) source.send(n);
  expect(source.requests).toEqual([1, 1, 1]);
  expect(result.values).toEqual([3]);
});

test("asks for nothing until downstream does", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(dropFirst(2)), { demand: 0 });
  for (const n of [1]) source.send(n);
  expect(source.requests).toEqual([]);
  expect(result.values).toEqual([]);
});

test("refuses a bad argument by name", () => {
  expect(() => dropFirst(-1)).toThrow("dropFirst: count must be");
});
