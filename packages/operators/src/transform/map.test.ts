import { from, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { map } from "./map";

test("transforms each value, undefined included", () => {
  expect(probe(from([1, undefined, null]).pipe(map((value) => [value]))).values).toEqual([
    [1],
    [undefined],
    [null],
  ]);
});

test("asks for what downstream asks", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(map((n) => n * 2)), { demand: 2 });
  for (const n of [1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([2]);
  expect(result.values).toEqual([2, 4]);
});

test("passes on returned demand", () => {
  const source = new ManualSource<number>();
  probe(source.pipe(map(String)), { demand: 1, receive: () => 3 });
  source.send(1);
  expect(source.requests).toEqual([1, 3]);
});

test("delivers nothing if the callback cancels", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(map((): void => result.cancel())));
  source.send(1);
  expect(result.values).toEqual([]);
});

test("a defect's stack shows the user's function", () => {
  function parseInvoice(): never {
    throw new Error("bad invoice");
  }
  const { completion } = probe(just(1).pipe(map(parseInvoice)));
  expect(completion).toMatchObject({ cause: { stack: expect.stringContaining("parseInvoice") } });
});

test("refuses a bad argument by name", () => {
  expect(() => map(1 as never)).toThrow(new TypeError("map: transform must be a function, got 1"));
});
