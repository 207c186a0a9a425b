import { empty, fail, from, range, record } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { assertMaybe, assertSingle, TraitViolationError } from "@sluice/traits";
import { describe, expect, test } from "vitest";

describe.each([
  ["assertSingle: expected a Single", assertSingle],
  ["assertMaybe: expected a Maybe", assertMaybe],
])("%s", (prefix, assert) => {
  test("asks for two at the first demand, and holds the value until the finish", () => {
    const source = new ManualSource<undefined>();
    const subscriber = probe(source.pipe(assert()), { demand: 0 });
    expect(source.requests).toEqual([]);
    subscriber.request(1);
    source.send(undefined);
    subscriber.request(5);
    expect([source.requests, subscriber.values]).toEqual([[2], []]);
    source.finish();
    expect([subscriber.values, subscriber.completion]).toEqual([[undefined], { kind: "finished" }]);
  });

  test("a failure passes", () => {
    expect(probe(fail("offline").pipe(assert())).completion).toEqual({ kind: "failure", error: "offline" });
  });

  test("a second value is a defect, which stops an endless source", () => {
    const subscriber = probe(range(0, Infinity).pipe(assert()), { demand: 1 });
    expect(subscriber.values).toEqual([]);
    expect(subscriber.completion).toEqual({
      kind: "defect",
      cause: new TraitViolationError(`${prefix}, but the stream emitted a second value`),
    });
  });

  test("a failure after the value is a defect that keeps the failure", () => {
    const subscriber = probe(record([1], { kind: "failure", error: "offline" }).pipe(assert()));
    expect(subscriber.values).toEqual([]);
    expect(subscriber.completion.cause).toMatchObject({
      name: "TraitViolationError",
      message: `${prefix}, but the stream failed after its value`,
      cause: "offline",
    });
  });
});

test("only assertMaybe allows no value", () => {
  expect(probe(from([]).pipe(assertMaybe())).completion).toEqual({ kind: "finished" });
  expect(probe(empty().pipe(assertSingle())).completion.cause.message).toBe(
    "assertSingle: expected a Single, but the stream finished without a value",
  );
});
