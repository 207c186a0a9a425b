import { range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { dropLast } from "../index";

test.each([
  [undefined, [0, 1]],
  [0, [0, 1, 2]],
  [9, []],
])("all but the last %s", (count, expected) => {
  expect(probe(range(0, 3).pipe(dropLast(count))).values).toEqual(expected);
});

test("it does not wait for the finish", () => {
  expect(probe(range(0, Infinity).pipe(dropLast(5)), { demand: 2 }).values).toEqual([0, 1]);
});
