import { finished } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { prefixWhile } from "./prefix-while";

test("withholds the first value refused, cancels and finishes", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(prefixWhile((n) => n < 2)));
  for (const n of [1, 2, 1]) source.send(n);
  expect([result.values, result.completion, source.cancelled]).toEqual([[1], finished, true]);
});

test("refuses a bad argument by name", () => {
  expect(() => prefixWhile(1 as never)).toThrow(
    new TypeError("prefixWhile: predicate must be a function, got 1"),
  );
});
