import { never, range } from "@sluice/core";
import { explain, snapshot } from "@sluice/inspect";
import { flatMap, map } from "@sluice/operators";
import { expect, test } from "vitest";

test("100,000 stages give a few lines, and a bounded snapshot", () => {
  const inners = flatMap(() => never().pipe(map(String)), { maxPublishers: Infinity });
  using subscription = range(0, 50_000).pipe(inners).sink();
  expect(explain(subscription).split("\n")).toEqual([
    "flatMap(never → map, never → map, never → map, 49,997 more) → sink",
    "  sink has asked for everything.",
    "Reason: never sends nothing and does not end (one of 50,000 alike).",
  ]);
  expect(snapshot(subscription)).toMatchObject({ truncated: true, stages: { length: 10_000 } });
});
