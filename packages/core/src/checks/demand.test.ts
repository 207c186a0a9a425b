import { addDemand, checkDemand } from "@sluice/core";
import { expect, test } from "vitest";

test.each([
  [2, 3, 5],
  [Number.MAX_SAFE_INTEGER, 0, Number.MAX_SAFE_INTEGER],
  [Number.MAX_SAFE_INTEGER, 1, Infinity],
  [Infinity, Infinity, Infinity],
])("addDemand(%d, %d) is %d", (a, b, sum) => {
  expect(addDemand(a, b)).toBe(sum);
});

test.each([-1, 0.5, NaN, "1", null, undefined])("checkDemand refuses %j", (demand) => {
  expect(() => checkDemand("request", demand as number)).toThrow(RangeError);
});
