import { finished, just, record } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { dematerialize, materialize } from "../index";

test.each([finished, { kind: "failure", error: "x" }])("undoes materialize, ending in $kind", (ending) => {
  const out = probe(record([1, undefined], ending).pipe(materialize(), dematerialize()));
  expect([out.values, out.completion]).toEqual([[1, undefined], ending]);
});

test("an ending event cancels upstream", () => {
  const source = new ManualSource();
  const out = probe(source.pipe(dematerialize()));
  source.send({ kind: "finished" });
  expect([out.completion, source.cancelled]).toEqual([finished, true]);
});

test("anything but an event is a defect", () => {
  expect(probe(just(null).pipe(dematerialize())).completion.cause.message).toMatch(
    /^dematerialize: .* got null$/,
  );
});
