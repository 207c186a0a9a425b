import { fail, finished } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { replaceError } from "../index";

test("the replacement waits for demand and comes once", () => {
  const out = probe(fail("x").pipe(replaceError(undefined)), { demand: 0 });
  expect([out.values, out.completion]).toEqual([[], undefined]);
  out.request(1);
  out.request(1);
  expect([out.values, out.completion]).toEqual([[undefined], finished]);
});
