import { fail, finished, just, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import {
  assertNoFailure,
  catchDefect,
  catchError,
  map,
  mapError,
  mapToResult,
  materialize,
  repeat,
  replaceError,
  retry,
  tryCatch,
} from "../index";

test("turns a defect into a failure that later operators can handle", () => {
  const crash = map((n) => {
    if (n === 2) throw new Error("bug");
    return n;
  });
  const out = probe(range(0, 5).pipe(crash, catchDefect(String), catchError(just)));
  expect([out.values, out.completion]).toEqual([[0, 1, "Error: bug"], finished]);
});

test("leaves a failure alone", () => {
  expect(probe(fail(1).pipe(catchDefect(String))).completion).toEqual({ kind: "failure", error: 1 });
});

test.each([
  ["mapError", mapError(() => 0)],
  ["catchError", catchError(just)],
  ["tryCatch", tryCatch(just)],
  ["replaceError", replaceError(0)],
  ["retry", retry(3)],
  ["repeat", repeat(3)],
  ["assertNoFailure", assertNoFailure()],
  ["materialize", materialize()],
  ["mapToResult", mapToResult()],
])("a defect passes %s", (_, operator) => {
  const source = new ManualSource();
  const out = probe(source.pipe(operator));
  source.defect("bug");
  expect([out.values, out.completion, source.subscriptions]).toEqual([
    [],
    { kind: "defect", cause: "bug" },
    1,
  ]);
});
