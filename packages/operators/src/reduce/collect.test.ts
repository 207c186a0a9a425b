import { empty, PassthroughSubject, range, record } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { isCollected } from "../../../../test/support/gc";
import { collect } from "./collect";

test("collect() gives each subscription an array of its own, empty or not", () => {
  const all = range(0, 3).pipe(collect());
  expect(probe(all).values).toEqual([[0, 1, 2]]);
  expect(probe(all).values).toEqual([[0, 1, 2]]);
  expect(probe(empty().pipe(collect())).values).toEqual([[]]);
});

test("emits full batches, then a remainder if there is one", () => {
  expect(probe(range(0, 5).pipe(collect(2))).values).toEqual([[0, 1], [2, 3], [4]]);
  expect(probe(range(0, 2).pipe(collect(2))).values).toEqual([[0, 1]]);
  expect(probe(range(0, 0).pipe(collect(2))).values).toEqual([]);
  expect(probe(range(0, 2).pipe(collect(Infinity))).values).toEqual([[0, 1]]);
});

test("asks for one batch's worth for each array asked for", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(collect(3)), { demand: 1, receive: () => 2 });
  source.send(1);
  result.request(1);
  source.send(2);
  source.send(3);
  expect(source.requests).toEqual([3, 3, 6]);
});

test("a product too large to count is unlimited", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(collect(3)), { demand: 2 ** 52 });
  for (const n of [1]) source.send(n);
  expect(source.requests).toEqual([Infinity]);
  expect(result.values).toEqual([]);
});

test("a failure discards a half-filled batch", () => {
  const cut = { kind: "failure", error: "cut" } as const;
  const result = probe(record([1, 2, 3], cut).pipe(collect(2)));
  expect([result.values, result.completion]).toEqual([[[1, 2]], cut]);
});

test("lets go of a batch that it has delivered", async () => {
  const source = new PassthroughSubject<object>();
  const subscription = source.pipe(collect(2)).sink();
  const delivered = new WeakRef({});
  source.send(delivered.deref() as object);
  source.send({});
  expect(await isCollected(delivered)).toBe(true);
  subscription.cancel();
});

test("refuses a bad argument by name", () => {
  expect(() => collect(0)).toThrow(
    new RangeError("collect: size must be a whole number from 1 up, or Infinity, got 0"),
  );
});
