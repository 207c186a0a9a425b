import { finished, just, never, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { outputIn } from "./output-in";

test("asks for no more than the end in all", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(outputIn(1, 3)), { demand: Infinity });
  for (const n of [0, 1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([2, 1]);
  expect(result.values).toEqual([1, 2]);
});

test("takes an open end", () => {
  expect(probe(range(0, 3).pipe(outputIn(1, Infinity))).values).toEqual([1, 2]);
});

test("an empty range finishes at once", () => {
  for (const source of [just(1), never()]) {
    const result = probe(source.pipe(outputIn(0, 0)));
    expect([result.values, result.completion]).toEqual([[], finished]);
  }
  expect(probe(never().pipe(outputIn(3, 3))).completion).toEqual(finished);
});

test("refuses a bad argument by name", () => {
  expect(() => outputIn(3, 2)).toThrow("outputIn: end must be a whole number from 3 up, or Infinity, got 2");
  expect(() => outputIn(Infinity, Infinity)).toThrow("outputIn: start must be");
});
