import { from, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { mergeWith } from "../index";

test("upstream is the first input, for each subscriber anew", () => {
  const combined = from([1, 2]).pipe(mergeWith(from(["a", "b"])));
  const expected = [1, 2, "a", "b"];
  expect([probe(combined).values, probe(combined).values]).toEqual([expected, expected]);
});

test("a bad input is refused", () => {
  expect(() => mergeWith(just(1), null)).toThrow("mergeWith: argument 2 must be a Publisher, got null");
});
