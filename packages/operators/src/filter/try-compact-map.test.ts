import { fail, from, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryCompactMap } from "./try-compact-map";

test("drops null and undefined, and no other falsy value", () => {
  expect(probe(from([null, 0, undefined]).pipe(tryCompactMap((value) => value))).values).toEqual([0]);
});

test("an exception is the failure, which comes after upstream is cancelled", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(tryCompactMap(boom)), {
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
  expect(probe(just(1).pipe(tryCompactMap(boom, String))).completion).toEqual({
    kind: "failure",
    error: "Error: boom",
  });
  expect(probe(just(1).pipe(tryCompactMap(boom, boom))).completion).toEqual({ kind: "defect", cause: error });
});

test("upstream's failure does not go through toFailure", () => {
  expect(probe(fail(1).pipe(tryCompactMap(() => 0, String))).completion).toEqual({
    kind: "failure",
    error: 1,
  });
});

test("refuses a bad argument by name", () => {
  expect(() => tryCompactMap(() => 0, 1 as never)).toThrow(
    "tryCompactMap: toFailure must be a function, got 1",
  );
  expect(() => tryCompactMap(1 as never)).toThrow(/^tryCompactMap: \w+ must be a function/);
});
