import { finished } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { sample } from "../index";

function setUp(subscriber) {
  const [source, trigger] = [new ManualSource(), new ManualSource()];
  return { source, trigger, out: probe(source.pipe(sample(trigger)), subscriber) };
}

test("a signal emits the newest value once, and the finish does not", () => {
  const { source, trigger, out } = setUp();
  for (const value of [1, undefined]) source.send(value);
  for (const signal of [0, 0]) trigger.send(signal);
  source.send(3);
  source.finish();
  expect([out.values, out.completion, trigger.cancelled]).toEqual([[undefined], finished, true]);
});

test("a sample waits for demand until the next replaces it", () => {
  const { source, trigger, out } = setUp({ demand: 0 });
  for (const value of [1, 2]) {
    source.send(value);
    trigger.send(0);
  }
  source.send(3);
  out.request(5);
  expect(out.values).toEqual([2]);
});

test("the trigger's failure ends it", () => {
  const { source, trigger, out } = setUp();
  trigger.fail("lost");
  expect([out.completion.error, source.cancelled]).toEqual(["lost", true]);
});
