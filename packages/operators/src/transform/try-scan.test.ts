import { fail, just, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryScan } from "./try-scan";

test("each subscription starts afresh", () => {
  const shared = range(1, 4).pipe(tryScan(0, (sum, n) => sum + n));
  expect(probe(shared).values).toEqual([1, 3, 6]);
  expect(probe(shared).values).toEqual([1, 3, 6]);
});

test("an exception is the failure, which comes after upstream is cancelled", () => {
  const error = new Error("boom");
  const boom = () => {
    throw error;
  };
  const source = new ManualSource<number>();
  const cancelled: boolean[] = [];
  const result = probe(source.pipe(tryScan(0, boom)), {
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
  expect(probe(just(1).pipe(tryScan(0, boom, String))).completion).toEqual({
    kind: "failure",
    error: "Error: boom",
  });
  expect(probe(just(1).pipe(tryScan(0, boom, boom))).completion).toEqual({ kind: "defect", cause: error });
});

test("upstream's failure does not go through toFailure", () => {
  expect(probe(fail(1).pipe(tryScan(0, () => 0, String))).completion).toEqual({ kind: "failure", error: 1 });
});

test("refuses a bad argument by name", () => {
  expect(() => tryScan(0, () => 0, 1 as never)).toThrow("tryScan: toFailure must be a function, got 1");
  expect(() => tryScan(0, 1 as never)).toThrow(/^tryScan: \w+ must be a function/);
});
