import { finished, just, range, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { repeat } from "../index";

test.each([
  [0, []],
  [1, [1, 2]],
  [2, [1, 2, 1, 2]],
])("repeat(%i) counts runs", (count, values) => {
  const out = probe(range(1, 3).pipe(repeat(count)));
  expect([out.values, out.completion]).toEqual([values, finished]);
});

test("without a count it goes on as long as there is demand", () => {
  expect(probe(range(0, 2).pipe(repeat()), { demand: 5 }).values).toEqual([0, 1, 0, 1, 0]);
});

test("a failure ends it", () => {
  const out = probe(record([1], { kind: "failure", error: "x" }).pipe(repeat(3)));
  expect([out.values, out.completion.error]).toEqual([[1], "x"]);
});

test.each([1, Infinity])(
  "100,000 repeats of a synchronous source do not overflow the stack, at demand %d",
  (demand) => {
    const out = probe(just(1).pipe(repeat(100_000)), { demand, receive: () => 1 });
    expect([out.values.length, out.completion]).toEqual([100_000, finished]);
  },
);
