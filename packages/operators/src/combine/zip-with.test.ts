import { from, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { zipWith } from "../index";

test("upstream is the first input, for each subscriber anew", () => {
  const combined = from([1, 2]).pipe(zipWith(from(["a", "b"])));
  const expected = [
    [1, "a"],
    [2, "b"],
  ];
  expect([probe(combined).values, probe(combined).values]).toEqual([expected, expected]);
});

test("a bad input is refused", () => {
  expect(() => zipWith(just(1), null)).toThrow("zipWith: argument 2 must be a Publisher, got null");
});
