import { from, just, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { isCollected } from "../../../../test/support/gc";
import { pairwise } from "./pairwise";

test("pairs each value with the one before, undefined included", () => {
  expect(probe(from([undefined, 1, 2]).pipe(pairwise())).values).toEqual([
    [undefined, 1],
    [1, 2],
  ]);
  expect(probe(just(1).pipe(pairwise())).values).toEqual([]);
});

test("each subscription starts afresh", () => {
  const shared = range(0, 2).pipe(pairwise());
  expect(probe(shared).values).toEqual([[0, 1]]);
  expect(probe(shared).values).toEqual([[0, 1]]);
});

test("asks for one more than downstream", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(pairwise()), { demand: 1 });
  for (const n of [1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([1, 1]);
  expect(result.values).toEqual([[1, 2]]);
});

test("holds only the latest value", async () => {
  const source = new PassthroughSubject<object>();
  const subscription = source.pipe(pairwise()).sink();
  const oldest = new WeakRef({});
  source.send(oldest.deref() as object);
  source.send({});
  expect(await isCollected(oldest)).toBe(true);
  subscription.cancel();
});
