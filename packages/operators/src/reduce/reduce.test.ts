import { empty, finished, range, record } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { reduce } from "./reduce";

test("each subscription starts afresh", () => {
  const shared = range(1, 5).pipe(reduce(0, (sum, n) => sum + n));
  expect(probe(shared).values).toEqual([10]);
  expect(probe(shared).values).toEqual([10]);
});

test("asks for everything, but only once downstream has asked", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(reduce(0, (sum, n) => sum + n)), { demand: 0 });
  expect(source.requests).toEqual([]);
  result.request(1);
  result.request(1);
  expect(source.requests).toEqual([Infinity]);
});

test("the seed is the total of no values, and waits for demand", () => {
  const result = probe(empty().pipe(reduce(undefined, () => undefined)), { demand: 0 });
  expect(result.completion).toBeUndefined();
  result.request(1);
  expect([result.values, result.completion]).toEqual([[undefined], finished]);
});

test("a total that waits can be cancelled", () => {
  const result = probe(empty().pipe(reduce(0, () => 0)), { demand: 0 });
  result.cancel();
  result.request(1);
  expect([result.values, result.completion]).toEqual([[], undefined]);
});

test("a failure discards the total", () => {
  const cut = { kind: "failure", error: "cut" } as const;
  const result = probe(record([1, 2], cut).pipe(reduce(0, (sum, n) => sum + n)));
  expect([result.values, result.completion]).toEqual([[], cut]);
});

test("refuses a bad argument by name", () => {
  expect(() => reduce(0, 1 as never)).toThrow(new TypeError("reduce: combine must be a function, got 1"));
});
