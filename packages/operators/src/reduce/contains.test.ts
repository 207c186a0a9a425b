import { finished, from } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { contains } from "./contains";

test("cancels upstream before it emits, then finishes", () => {
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(contains(2)), { receive: () => void cancelled.push(source.cancelled) });
  for (const n of [1, 2]) source.send(n);
  expect(result.values).toEqual([true]);
  expect(cancelled).toEqual([true]);
  expect(result.completion).toEqual(finished);
});

test("compares as Array.prototype.includes does", () => {
  expect(probe(from([NaN]).pipe(contains(NaN))).values).toEqual([true]);
  expect(probe(from([-0]).pipe(contains(0))).values).toEqual([true]);
  expect(probe(from([{}]).pipe(contains({}))).values).toEqual([false]);
});
