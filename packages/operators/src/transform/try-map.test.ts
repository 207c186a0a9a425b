import { from, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { map } from "./map";
import { tryMap } from "./try-map";

test("transforms each value, symbols and undefined included", () => {
  expect(probe(from([Symbol.iterator, undefined]).pipe(tryMap((value) => value))).values).toEqual([
    Symbol.iterator,
    undefined,
  ]);
});

test("an exception further down stays a defect", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  expect(probe(just(1).pipe(tryMap(String), map(boom))).completion).toEqual({ kind: "defect", cause: error });
});
