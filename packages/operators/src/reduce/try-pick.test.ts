import { from } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryMax, tryMin } from "../index";

const byLength = (a, b) => a.length - b.length;

test.each([
  [tryMin, "a"],
  [tryMax, "cc"],
])("%o picks the earliest of equals, and fails with what compare throws", (pick, picked) => {
  expect(probe(from(["a", "cc", "b", "dd"]).pipe(pick(byLength))).values).toEqual([picked]);
  expect(probe(from(["a", null]).pipe(pick(byLength, (reason) => reason.name))).completion.error).toBe(
    "TypeError",
  );
});

test("a compare that returns no number is still a defect", () => {
  expect(probe(from([1, 2]).pipe(tryMin((a, b) => a < b))).completion.cause.message).toMatch(
    "tryMin: the result of compare must be a number",
  );
});
