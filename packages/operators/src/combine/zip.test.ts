import { empty, fail, finished, from, just, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { concat, map, zip } from "../index";

const joined = map((tuple) => tuple.join(""));

test("it pairs by position, and finishes when a finished input has no value left", () => {
  marbles(({ cold, expectMarbles, expectSubscriptions }) => {
    const longer = cold("---1-2-3|");
    expectMarbles(zip(cold("ab|"), longer).pipe(joined), {
      output: "---x-(y|)",
      values: { x: "a1", y: "b2" },
    });
    expectSubscriptions(longer, "^----!");
  });
});

test("undefined and null are values", () => {
  expect(probe(zip(just(undefined), just(null), just(0))).values).toEqual([[undefined, null, 0]]);
});

test("no inputs, or an empty one, finish without demand", () => {
  expect(probe(zip(), { demand: 0 }).completion).toEqual(finished);
  expect(probe(zip(range(0, Infinity), empty()), { demand: 0 }).completion).toEqual(finished);
});

test("a fast input waits for a slow one, even under unlimited demand", () => {
  const [fast, slow] = [new ManualSource(), new ManualSource()];
  probe(zip(fast, slow));
  for (let n = 0; n < 1000; n++) fast.send(n);
  expect(fast.requests).toEqual([256]);
  for (let n = 0; n < 128; n++) slow.send(n);
  expect([fast.requests, slow.requests]).toEqual([
    [256, 128],
    [256, 128],
  ]);
});

test("inputs are at most 256 ahead of a slow subscriber, and returned demand reaches them all", () => {
  let read = 0;
  const counted = range(0, Infinity).pipe(map(() => read++));
  const out = probe(zip(counted, range(0, 50_000)), { demand: 0, receive: () => 1 });
  expect(read).toBe(256);
  out.request(1);
  expect([out.values.length, out.completion]).toEqual([50_000, finished]);
});

test("a failure follows the tuples, discards unpaired values and cancels the others", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(zip(a, b), { demand: 0 });
  a.send(1);
  a.send(2);
  b.send("x");
  a.fail("no");
  expect(b.cancelled).toBe(true);
  out.request(5);
  expect([out.values, out.completion.error]).toEqual([[[1, "x"]], "no"]);
});

test("an input that fails at once keeps later ones unsubscribed", () => {
  const later = new ManualSource();
  expect([probe(zip(fail("x"), later)).completion.error, later.subscriptions]).toEqual(["x", 0]);
});

test("what the subscriber sends is paired in order", () => {
  const a = new ManualSource();
  const out = probe(zip(a, from(["x", "y", "z"])).pipe(joined), {
    receive: (text) => void (text === "1x" && [a.send(2), a.send(3)]),
  });
  a.send(1);
  expect([out.values, out.completion]).toEqual([["1x", "2y", "3z"], finished]);
});

test("pace changes neither the tuples nor the ending, around the size of the window", () => {
  const input = fc.tuple(fc.constantFrom(0, 1, 128, 255, 256, 257, 384, 385, 600), fc.boolean());
  const inputs = fc.array(input, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(inputs, fc.constantFrom(1, 3, 128, 300), (plans, step) => {
      const zipped = zip(
        ...plans.map(([count, fails], n) => concat(range(0, count), fails ? fail(n) : empty())),
      );
      const [fast, slow] = [probe(zipped), probe(zipped, { demand: 0 })];
      for (let turn = 0; turn < 600; turn += step) slow.request(step);
      expect([slow.values.join(), slow.completion]).toEqual([fast.values.join(), fast.completion]);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("a bad input is refused", () => {
  expect(() => zip(just(1), () => {})).toThrow("zip: argument 2 must be a Publisher, got function");
});
