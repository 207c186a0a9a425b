import { fail, from, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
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

test("calls its callback with no `this` and no extra argument", () => {
  const callback = vi.fn(() => 1);
  probe(just(7).pipe(tryMap(callback)));
  expect(callback.mock.calls).toEqual([[7]]);
  expect(callback.mock.contexts).toEqual([undefined]);
});

test("an exception is the failure, which comes after upstream is cancelled", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(tryMap(boom)), {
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
  expect(probe(just(1).pipe(tryMap(boom, String))).completion).toEqual({
    kind: "failure",
    error: "Error: boom",
  });
  expect(probe(just(1).pipe(tryMap(boom, boom))).completion).toEqual({ kind: "defect", cause: error });
});

test("upstream's failure does not go through toFailure", () => {
  expect(probe(fail(1).pipe(tryMap(() => 0, String))).completion).toEqual({ kind: "failure", error: 1 });
});

test("refuses a bad argument by name", () => {
  expect(() => tryMap(() => 0, 1 as never)).toThrow("tryMap: toFailure must be a function, got 1");
  expect(() => tryMap(1 as never)).toThrow(/^tryMap: \w+ must be a function/);
});
