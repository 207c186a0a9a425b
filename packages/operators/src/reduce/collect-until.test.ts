import { finished, never, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { collectUntil, handleEvents } from "../index";

function setUp(options) {
  const [source, trigger] = [new ManualSource(), new ManualSource()];
  return { source, trigger, out: probe(source.pipe(collectUntil(trigger, options))) };
}

test("a signal emits the open batch unless it is empty, and the rest comes at upstream's finish", () => {
  const { source, trigger, out } = setUp();
  for (const value of [1, 2]) source.send(value);
  for (const signal of [0, 0]) trigger.send(signal);
  trigger.finish();
  source.send(3);
  source.finish();
  expect([out.values, out.completion]).toEqual([[[1, 2], [3]], finished]);
});

test.each(["source", "trigger"])(
  "the %s's failure discards the open batch, unless it is to flush",
  (side) => {
    for (const flushOnFailure of [false, true]) {
      const run = setUp({ flushOnFailure });
      run.source.send(1);
      run[side].fail("lost");
      expect([run.out.values, run.out.completion.error]).toEqual([flushOnFailure ? [[1]] : [], "lost"]);
    }
  },
);

test("upstream is not read without demand", () => {
  let read = 0;
  probe(range(0, 9).pipe(handleEvents({ value: () => read++ }), collectUntil(never())), { demand: 0 });
  expect(read).toBe(0);
});
