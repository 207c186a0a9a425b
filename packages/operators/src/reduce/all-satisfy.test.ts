import { empty, finished, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { allSatisfy } from "./all-satisfy";

test("cancels upstream before it emits, then finishes", () => {
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(allSatisfy((n) => n % 2)), {
    receive: () => void cancelled.push(source.cancelled),
  });
  for (const n of [1, 2]) source.send(n);
  expect(result.values).toEqual([false]);
  expect(cancelled).toEqual([true]);
  expect(result.completion).toEqual(finished);
});

test("is true without a miss", () => {
  expect(probe(range(1, 3).pipe(allSatisfy((n) => n))).values).toEqual([true]);
  expect(probe(empty().pipe(allSatisfy(() => false))).values).toEqual([true]);
});

test("refuses a bad argument by name", () => {
  expect(() => allSatisfy(1 as never)).toThrow(
    new TypeError("allSatisfy: predicate must be a function, got 1"),
  );
});
