import { range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryReduce } from "./try-reduce";

test("each subscription starts afresh", () => {
  const shared = range(1, 5).pipe(tryReduce(0, (sum, n) => sum + n));
  expect(probe(shared).values).toEqual([10]);
  expect(probe(shared).values).toEqual([10]);
});
