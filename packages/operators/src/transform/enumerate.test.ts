import { from } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { enumerate } from "./enumerate";

test("each subscription starts afresh", () => {
  const shared = from("ab").pipe(enumerate());
  expect(probe(shared).values).toEqual([
    [0, "a"],
    [1, "b"],
  ]);
  expect(probe(shared).values).toEqual([
    [0, "a"],
    [1, "b"],
  ]);
});

test("asks for what downstream asks", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(enumerate()), { demand: 1 });
  for (const n of [5, 6]) source.send(n);
  expect(source.requests).toEqual([1]);
  expect(result.values).toEqual([[0, 5]]);
});
