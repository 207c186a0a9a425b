import { fail, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { append, suffix } from "../index";

test.each([
  [0, []],
  [2, [1, 2]],
  [9, [0, 1, 2]],
])("the last %d", (count, expected) => {
  expect(probe(range(0, 3).pipe(suffix(count))).values).toEqual(expected);
});

test("a failure discards them", () => {
  const out = probe(range(0, 3).pipe(append(fail("lost")), suffix(2)));
  expect([out.values, out.completion.error]).toEqual([[], "lost"]);
});
