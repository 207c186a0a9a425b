import { fail, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryCatch } from "../index";

const rethrow = (error) => {
  throw error;
};

test("goes on with the replacement", () => {
  expect(probe(fail(1).pipe(tryCatch(just))).values).toEqual([1]);
});

test("an exception from the handler is the failure", () => {
  expect(probe(fail(1).pipe(tryCatch(rethrow))).completion).toEqual({ kind: "failure", error: 1 });
  expect(probe(fail(1).pipe(tryCatch(rethrow, String))).completion).toEqual({ kind: "failure", error: "1" });
});

test("an exception from toFailure is a defect", () => {
  expect(probe(fail(1).pipe(tryCatch(rethrow, rethrow))).completion).toEqual({ kind: "defect", cause: 1 });
});
