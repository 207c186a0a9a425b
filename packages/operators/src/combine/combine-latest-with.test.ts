import { from, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { combineLatestWith } from "../index";

test("upstream is the first input, for each subscriber anew", () => {
  const combined = from([1, 2]).pipe(combineLatestWith(from(["a", "b"])));
  const expected = [
    [2, "a"],
    [2, "b"],
  ];
  expect([probe(combined).values, probe(combined).values]).toEqual([expected, expected]);
});

test("a bad input is refused", () => {
  expect(() => combineLatestWith(just(1), null)).toThrow(
    "combineLatestWith: argument 2 must be a Publisher, got null",
  );
});
