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

test("an exception is a defect that cancels upstream and keeps the user's error", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const source = new ManualSource<number>();
  const result = probe(source.pipe(prefixWhile(boom)));
  source.send(1);
  source.send(2);
  expect(result.completion?.kind === "defect" && result.completion.cause).toBe(error);
  expect(source.cancelled).toBe(true);
});

test("refuses a bad argument by name", () => {
  expect(() => prefixWhile(1 as never)).toThrow(
    new TypeError("prefixWhile: predicate must be a function, got 1"),
  );
});
