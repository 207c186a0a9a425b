import { fail, finished, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { materialize } from "../index";

test("the ending is an event that waits for demand", () => {
  const out = probe(just(1).pipe(materialize()), { demand: 1 });
  expect([out.values, out.completion]).toEqual([[{ kind: "value", value: 1 }], undefined]);
  out.request(1);
  expect([out.values[1], out.completion]).toEqual([finished, finished]);
});

test("a failure is an event, and the stream finishes", () => {
  const out = probe(fail("x").pipe(materialize()));
  expect([out.values, out.completion]).toEqual([[{ kind: "failure", error: "x" }], finished]);
});
