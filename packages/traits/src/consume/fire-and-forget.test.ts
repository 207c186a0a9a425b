import { fail } from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import { fireAndForget, fireAndForgetIgnoringFailure } from "@sluice/traits";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test.each([fireAndForget, fireAndForgetIgnoringFailure])("%o starts at once and reports a defect", (fire) => {
  const defects = captureDefects();
  const source = new ManualSource();
  expect(source.pipe(fire())).toBeUndefined();
  expect(source.demand).toBe(Infinity);
  source.defect("bug");
  expect(defects).toEqual(["bug"]);
});

test("only fireAndForgetIgnoringFailure ignores a failure", () => {
  const defects = captureDefects();
  fail("ignored").pipe(fireAndForgetIgnoringFailure());
  fail("ruled out by the types").pipe(fireAndForget());
  expect(defects).toEqual(["ruled out by the types"]);
});
