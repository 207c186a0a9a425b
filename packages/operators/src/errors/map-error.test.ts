import { fail, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { mapError } from "../index";

test("replaces the failure and keeps the values", () => {
  const out = probe(
    record([1], { kind: "failure", error: 404 }).pipe(mapError((status) => `HTTP ${status}`)),
  );
  expect([out.values, out.completion]).toEqual([[1], { kind: "failure", error: "HTTP 404" }]);
});

test("an exception from the callback is a defect", () => {
  const cause = new Error("bug");
  const out = probe(
    fail(1).pipe(
      mapError(() => {
        throw cause;
      }),
    ),
  );
  expect(out.completion).toEqual({ kind: "defect", cause });
});
