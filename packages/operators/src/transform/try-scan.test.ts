import { range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryScan } from "./try-scan";

test("each subscription starts afresh", () => {
  const shared = range(1, 4).pipe(tryScan(0, (sum, n) => sum + n));
  expect(probe(shared).values).toEqual([1, 3, 6]);
  expect(probe(shared).values).toEqual([1, 3, 6]);
});
