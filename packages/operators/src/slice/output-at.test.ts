import { finished, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { outputAt } from "./output-at";

test("cancels upstream before it emits, then finishes", () => {
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(outputAt(1)), { receive: () => void cancelled.push(source.cancelled) });
  for (const n of [5, 6]) source.send(n);
  expect(result.values).toEqual([6]);
  expect(cancelled).toEqual([true]);
  expect(result.completion).toEqual(finished);
});

test("is empty past the end", () => {
  expect(probe(range(0, 2).pipe(outputAt(2))).values).toEqual([]);
});

test("refuses a bad argument by name", () => {
  expect(() => outputAt(-1)).toThrow(
    new RangeError("outputAt: index must be a whole number from 0 up, got -1"),
  );
  expect(() => outputAt(Infinity)).toThrow(RangeError);
});
