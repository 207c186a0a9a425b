import { finished, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { mapToResult } from "../index";

test("wraps the values, and the failure as a last value that waits for demand", () => {
  const out = probe(record([1], { kind: "failure", error: "x" }).pipe(mapToResult()), { demand: 1 });
  expect([out.values, out.completion]).toEqual([[{ kind: "success", value: 1 }], undefined]);
  out.request(1);
  expect([out.values[1], out.completion]).toEqual([{ kind: "failure", error: "x" }, finished]);
});
