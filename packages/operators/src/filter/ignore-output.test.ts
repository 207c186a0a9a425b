import { fail, finished, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { ignoreOutput } from "./ignore-output";

test("asks for everything at once, and emits nothing", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(ignoreOutput()), { demand: 0 });
  for (const n of [1, 2]) source.send(n);
  expect(source.requests).toEqual([Infinity]);
  expect(result.values).toEqual([]);
});

test("passes on either ending without demand", () => {
  expect(probe(range(0, 9).pipe(ignoreOutput()), { demand: 0 }).completion).toEqual(finished);
  expect(probe(fail("cut").pipe(ignoreOutput()), { demand: 0 }).completion).toEqual({
    kind: "failure",
    error: "cut",
  });
});
