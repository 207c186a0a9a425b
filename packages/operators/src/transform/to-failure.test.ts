import { fail, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";
import { tryCompactMap } from "../filter/try-compact-map";
import { tryFilter } from "../filter/try-filter";
import { tryReduce } from "../reduce/try-reduce";
import { tryMap } from "./try-map";
import { tryScan } from "./try-scan";

const error = new Error("boom");
const boom = () => {
  throw error;
};

describe.each([
  ["tryMap", tryMap],
  ["tryScan", (callback, toFailure) => tryScan(0, callback, toFailure)],
  ["tryFilter", tryFilter],
  ["tryCompactMap", tryCompactMap],
  ["tryReduce", (callback, toFailure) => tryReduce(0, callback, toFailure)],
])("%s", (name, operator) => {
  test("an exception is the failure, which comes after upstream is cancelled", () => {
    const source = new ManualSource<number>();
    const cancelled: boolean[] = [];
    const result = probe(source.pipe(operator(boom)), {
      receiveCompletion: () => cancelled.push(source.cancelled),
    });
    source.send(1);
    expect(result.completion?.kind === "failure" && result.completion.error).toBe(error);
    expect(cancelled).toEqual([true]);
  });

  test("toFailure makes the failure, and an exception from it is a defect", () => {
    expect(probe(just(1).pipe(operator(boom, String))).completion).toEqual({
      kind: "failure",
      error: "Error: boom",
    });
    expect(probe(just(1).pipe(operator(boom, boom))).completion).toEqual({ kind: "defect", cause: error });
  });

  test("upstream's failure does not go through toFailure", () => {
    expect(probe(fail(1).pipe(operator(() => 0, String))).completion).toEqual({ kind: "failure", error: 1 });
  });

  test("refuses a bad argument by name", () => {
    expect(() => operator(() => 0, 1 as never)).toThrow(`${name}: toFailure must be a function, got 1`);
    expect(() => operator(1 as never)).toThrow(new RegExp(`^${name}: .+ must be a function`));
  });
});
