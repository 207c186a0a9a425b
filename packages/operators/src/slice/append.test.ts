import { fail, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { append } from "./append";

test("subscribes when upstream finishes, with the unmet demand", () => {
  const source = new ManualSource<number>();
  const tail = new ManualSource<string>();
  const result = probe(source.pipe(append(tail)), { demand: 3 });
  source.send(1);
  expect(tail.subscriptions).toBe(0);
  source.finish();
  tail.send("a");
  expect([result.values, tail.requests]).toEqual([[1, "a"], [2]]);
});

test("a failure skips the appended publisher", () => {
  expect(probe(fail("cut").pipe(append(just(1)))).values).toEqual([]);
});

test("refuses a bad argument by name", () => {
  expect(() => append([] as never)).toThrow("append: publisher must be a Publisher, got object");
});
