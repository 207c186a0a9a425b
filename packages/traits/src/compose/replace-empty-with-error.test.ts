import { empty, fail, just } from "@sluice/core";
import { probe } from "@sluice/testing";
import { replaceEmptyWithError } from "@sluice/traits";
import { expect, test } from "vitest";

test.each([
  ["fails in place of an empty finish", empty(), [], { kind: "failure", error: "missing" }],
  ["passes a value", just(undefined), [undefined], { kind: "finished" }],
  ["passes a failure", fail("offline"), [], { kind: "failure", error: "offline" }],
])("%s", (_, source, values, completion) => {
  const subscriber = probe(source.pipe(replaceEmptyWithError("missing")));
  expect([subscriber.values, subscriber.completion]).toEqual([values, completion]);
});
