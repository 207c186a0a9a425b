import { from, never } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { distinct } from "../index";

test("keys are compared as in a Set, afresh for each subscriber", () => {
  const unique = from([NaN, 1, "1", NaN, undefined, 1, undefined]).pipe(distinct());
  for (const out of [probe(unique), probe(unique)]) expect(out.values).toEqual([NaN, 1, "1", undefined]);
});

test("one key more than maxKeys is an overflow, and a repeat is not", () => {
  const out = probe(from(["a1", "b1", "a2", "c1"]).pipe(distinct((text) => text[0], { maxKeys: 2 })));
  expect(out.values).toEqual(["a1", "b1"]);
  expect(out.completion.cause).toMatchObject({ name: "OverflowError", limit: 2 });
});

test("a stream in place of the options is refused", () => {
  expect(() => distinct(String, never())).toThrow("not a stream");
});
