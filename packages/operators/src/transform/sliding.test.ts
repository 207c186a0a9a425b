import { range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { sliding } from "../index";

test.each([
  [3, undefined, ["012", "123", "234", "345"]],
  [3, 2, ["012", "234"]],
  [2, 3, ["01", "34"]],
  [7, 1, []],
])("%d values with a step of %s give only full arrays", (size, step, expected) => {
  expect(probe(range(0, 6).pipe(sliding(size, { step }))).values.map((batch) => batch.join(""))).toEqual(
    expected,
  );
});

test("a subscriber may change an array", () => {
  const firsts = [];
  range(0, 4)
    .pipe(sliding(2))
    .sink((batch) => firsts.push(batch.splice(0)[0]));
  expect(firsts).toEqual([0, 1, 2]);
});

test("bad arguments are refused", () => {
  expect(() => sliding(Infinity)).toThrow("sliding: size must be a whole number from 1 up, got Infinity");
  expect(() => sliding(2, { step: 0 })).toThrow(RangeError);
  expect(() => sliding(2, 1)).toThrow("options must be an object");
});
