import { empty, finished, from, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { last } from "./last";

test("emits the last value or the last match", () => {
  expect(probe(from([1, undefined]).pipe(last())).values).toEqual([undefined]);
  expect(probe(range(0, 6).pipe(last((n) => n % 2 === 0))).values).toEqual([4]);
  expect(probe(range(0, 6).pipe(last((n) => n > 9))).values).toEqual([]);
});

test("asks for everything, and emits nothing before the finish", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(last()), { demand: 1 });
  for (const n of [1, 2]) source.send(n);
  expect(source.requests).toEqual([Infinity]);
  expect(result.values).toEqual([]);
});

test("finishes without demand if upstream is empty", () => {
  expect(probe(empty().pipe(last()), { demand: 0 }).completion).toEqual(finished);
});

test("refuses a bad argument by name", () => {
  expect(() => last(1 as never)).toThrow(new TypeError("last: predicate must be a function, got 1"));
});
