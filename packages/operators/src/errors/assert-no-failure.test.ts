import { fail, finished, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { assertNoFailure } from "../index";

test("a failure becomes a defect that keeps it as its cause", () => {
  const out = probe(fail("missing").pipe(assertNoFailure("built in")));
  expect(out.completion).toMatchObject({
    kind: "defect",
    cause: { message: "assertNoFailure: built in", cause: "missing" },
  });
});

test("values and the finish pass", () => {
  const out = probe(range(0, 2).pipe(assertNoFailure()));
  expect([out.values, out.completion]).toEqual([[0, 1], finished]);
});
