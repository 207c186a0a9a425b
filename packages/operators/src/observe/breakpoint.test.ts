import { Session } from "node:inspector";
import { finished, range, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { breakpoint } from "./breakpoint";
import { breakpointOnError } from "./breakpoint-on-error";

/** How often an attached debugger stops while `run` runs. */
function stops(run: () => void): number {
  const session = new Session();
  let pauses = 0;
  session.connect();
  session.on("Debugger.paused", () => {
    pauses++;
    session.post("Debugger.resume");
  });
  session.post("Debugger.enable");
  try {
    run();
  } finally {
    session.disconnect();
  }
  return pauses;
}

test("breakpoint stops at the events whose condition holds", () => {
  const conditions = { subscription: () => true, value: (n: number) => n > 2, completion: () => false };
  expect(stops(() => range(0, 5).pipe(breakpoint(conditions), breakpoint()).sink())).toBe(3);
});

test("breakpointOnError stops at a failure or a defect, and not at a finish", () => {
  const endings = [finished, { kind: "failure", error: 1 }, { kind: "defect", cause: 1 }] as const;
  expect(endings.map((ending) => stops(() => probe(record([1], ending).pipe(breakpointOnError()))))).toEqual([
    0, 1, 1,
  ]);
});

test("refuses a bad argument by name", () => {
  expect(() => breakpoint({ value: true as never })).toThrow(
    "breakpoint: value must be a function, got true",
  );
});
