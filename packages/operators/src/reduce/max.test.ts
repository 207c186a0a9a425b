import { empty, finished, from, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { max } from "./max";

test("orders numbers, strings, big integers and dates", () => {
  expect(probe(from([2, 10, 1]).pipe(max())).values).toEqual([10]);
  expect(probe(from("bca").pipe(max())).values).toEqual(["c"]);
  expect(probe(from([2n, 1n]).pipe(max())).values).toEqual([2n]);
  expect(probe(from([new Date(2), new Date(1)]).pipe(max())).values).toEqual([new Date(2)]);
});

test("keeps the earliest of equals", () => {
  expect(probe(from(["x", "yy", "z", "zz"]).pipe(max((a, b) => a.length - b.length))).values).toEqual(["yy"]);
});

test("NaN is the result wherever it comes", () => {
  expect(probe(from([NaN, 1]).pipe(max())).values).toEqual([NaN]);
  expect(probe(from([1, NaN, 2]).pipe(max())).values).toEqual([NaN]);
});

test("a comparator that gives a boolean is a defect that says so", () => {
  const { completion } = probe(range(0, 2).pipe(max((a, b) => (a < b) as never)));
  expect(completion).toEqual({
    kind: "defect",
    cause: new TypeError("max: the result of compare must be a number, got false"),
  });
});

test("finishes without demand if upstream is empty", () => {
  expect(probe(empty().pipe(max()), { demand: 0 }).completion).toEqual(finished);
});

test("refuses a bad argument by name", () => {
  expect(() => max(1 as never)).toThrow(new TypeError("max: compare must be a function, got 1"));
});
