import { fail } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test.each(["offline", undefined])("fails with %s without demand", (error) => {
  expect(probe(fail(error), { demand: 0 }).completion).toStrictEqual({ kind: "failure", error });
});
