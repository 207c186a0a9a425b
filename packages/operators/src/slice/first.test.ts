import { empty, finished } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { first } from "./first";

test("cancels upstream before it emits, then finishes", () => {
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(first()), { receive: () => void cancelled.push(source.cancelled) });
  for (const n of [1, 2]) source.send(n);
  expect(result.values).toEqual([1]);
  expect(cancelled).toEqual([true]);
  expect(result.completion).toEqual(finished);
});

test("asks for one, plus one for each value refused", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(first((n) => n > 2)), { demand: Infinity });
  for (const n of [1, 2, 3, 4]) source.send(n);
  expect(source.requests).toEqual([1, 1, 1]);
  expect(result.values).toEqual([3]);
});

test("asks for nothing until downstream does", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(first()), { demand: 0 });
  for (const n of [1]) source.send(n);
  expect(source.requests).toEqual([]);
  expect(result.values).toEqual([]);
});

test("finishes without demand if upstream is empty", () => {
  expect(probe(empty().pipe(first()), { demand: 0 }).completion).toEqual(finished);
});

test("refuses a bad argument by name", () => {
  expect(() => first(1 as never)).toThrow(new TypeError("first: predicate must be a function, got 1"));
});
