import { empty, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { scan } from "./scan";

test("emits each running total and never the seed", () => {
  expect(probe(range(1, 4).pipe(scan(10, (sum, n) => sum + n))).values).toEqual([11, 13, 16]);
  expect(probe(empty().pipe(scan(10, () => 0))).values).toEqual([]);
});

test("each subscription starts afresh", () => {
  const shared = range(1, 3).pipe(scan(0, (sum, n) => sum + n));
  expect(probe(shared).values).toEqual([1, 3]);
  expect(probe(shared).values).toEqual([1, 3]);
});

test("asks for what downstream asks", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(scan(0, (sum, n) => sum + n)), { demand: 2 });
  for (const n of [1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([2]);
  expect(result.values).toEqual([1, 3]);
});

test("refuses a bad argument by name", () => {
  expect(() => scan(0, 1 as never)).toThrow(new TypeError("scan: combine must be a function, got 1"));
});
