import { from } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { dropWhile } from "./drop-while";

test("stops testing after the first value refused", () => {
  const small = vi.fn((n: number) => n < 3);
  expect(probe(from([1, 5, 2]).pipe(dropWhile(small))).values).toEqual([5, 2]);
  expect(small.mock.calls).toEqual([[1], [5]]);
});

test("each subscription starts afresh", () => {
  const shared = from([1, 5]).pipe(dropWhile((n) => n < 3));
  expect(probe(shared).values).toEqual([5]);
  expect(probe(shared).values).toEqual([5]);
});

test("refuses a bad argument by name", () => {
  expect(() => dropWhile(1 as never)).toThrow(
    new TypeError("dropWhile: predicate must be a function, got 1"),
  );
});
