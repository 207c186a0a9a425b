import { finished, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("replays a copy to each subscriber", () => {
  const values = [1, 2];
  const recording = record(values.values());
  values.push(3);
  for (const subscriber of [probe(recording), probe(recording)]) {
    expect([subscriber.values, subscriber.completion]).toEqual([[1, 2], finished]);
  }
});

test("a failure waits for the values, and needs no demand of its own", () => {
  const subscriber = probe(record([1, 2], { kind: "failure", error: "cut" }), { demand: 1 });
  expect(subscriber.completion).toBeUndefined();
  subscriber.request(1);
  expect([subscriber.values, subscriber.completion]).toEqual([[1, 2], { kind: "failure", error: "cut" }]);
});

test("refuses bad arguments", () => {
  expect(() => record(1 as never)).toThrow("record: values must be iterable, got 1");
  expect(() => record([], "finished" as never)).toThrow(/^record: completion.kind must be/);
});

test("a subscriber that cancels on the last value never meets a recorded defect", () => {
  const defects = captureDefects();
  const out = probe(record([1], { kind: "defect", cause: "bug" }), { receive: (_, self) => self.cancel() });
  expect([out.values, out.completion, defects]).toEqual([[1], undefined, []]);
});
