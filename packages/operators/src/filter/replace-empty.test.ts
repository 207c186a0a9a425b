import { empty, fail, finished, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { replaceEmpty } from "./replace-empty";

test("replaces only an empty finish", () => {
  expect(probe(empty().pipe(replaceEmpty(1))).values).toEqual([1]);
  expect(probe(just(undefined).pipe(replaceEmpty(1))).values).toEqual([undefined]);
  expect(probe(fail("cut").pipe(replaceEmpty(1))).values).toEqual([]);
});

test("asks for no more than downstream does", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(replaceEmpty(0)), { demand: 1 });
  for (const n of [1, 2]) source.send(n);
  expect(source.requests).toEqual([1]);
  expect(result.values).toEqual([1]);
});

test("the replacement waits for demand, and is sent once", () => {
  const result = probe(empty().pipe(replaceEmpty(undefined)), { demand: 0 });
  expect([result.values, result.completion]).toEqual([[], undefined]);
  result.request(1);
  result.request(1);
  expect([result.values, result.completion]).toEqual([[undefined], finished]);
});
