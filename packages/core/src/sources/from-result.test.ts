import { finished, fromResult } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("a success is a value, and a failure fails", () => {
  const success = probe(fromResult({ kind: "success", value: undefined }));
  expect([success.values, success.completion]).toEqual([[undefined], finished]);
  expect(probe(fromResult({ kind: "failure", error: 1 })).completion).toEqual({ kind: "failure", error: 1 });
});

test.each([undefined, finished])("refuses %j", (result) => {
  expect(() => fromResult(result as never)).toThrow(
    /^fromResult: result.kind must be "success" or "failure"/,
  );
});
