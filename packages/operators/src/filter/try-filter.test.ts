import { fail, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryFilter } from "./try-filter";

test("asks for one more for each value dropped", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(tryFilter((n) => n > 1)), { demand: 1 });
  for (const n of [1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([1, 1]);
  expect(result.values).toEqual([2]);
});

test("an exception is the failure, which comes after upstream is cancelled", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(tryFilter(boom)), {
    receiveCompletion: () => cancelled.push(source.cancelled),
  });
  source.send(1);
  expect(result.completion?.kind === "failure" && result.completion.error).toBe(error);
  expect(cancelled).toEqual([true]);
});

test("toFailure makes the failure, and an exception from it is a defect", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  expect(probe(just(1).pipe(tryFilter(boom, String))).completion).toEqual({
    kind: "failure",
    error: "Error: boom",
  });
  expect(probe(just(1).pipe(tryFilter(boom, boom))).completion).toEqual({ kind: "defect", cause: error });
});

test("upstream's failure does not go through toFailure", () => {
  expect(probe(fail(1).pipe(tryFilter(() => 0, String))).completion).toEqual({ kind: "failure", error: 1 });
});

test("refuses a bad argument by name", () => {
  expect(() => tryFilter(() => 0, 1 as never)).toThrow("tryFilter: toFailure must be a function, got 1");
  expect(() => tryFilter(1 as never)).toThrow(/^tryFilter: \w+ must be a function/);
});
