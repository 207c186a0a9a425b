import { empty, finished, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { containsWhere } from "./contains-where";

test("cancels upstream before it emits, then finishes", () => {
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(containsWhere((n) => n % 2)), {
    receive: () => void cancelled.push(source.cancelled),
  });
  for (const n of [2, 3]) source.send(n);
  expect(result.values).toEqual([true]);
  expect(cancelled).toEqual([true]);
  expect(result.completion).toEqual(finished);
});

test("is false without a match", () => {
  expect(probe(range(0, 3).pipe(containsWhere((n) => n > 5))).values).toEqual([false]);
  expect(probe(empty().pipe(containsWhere(() => true))).values).toEqual([false]);
});

test("refuses a bad argument by name", () => {
  expect(() => containsWhere(1 as never)).toThrow(
    new TypeError("containsWhere: predicate must be a function, got 1"),
  );
});
