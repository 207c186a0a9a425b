import { defect, finished, from, type Publisher, produce, record, Stage } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

/** Sends each number as many times as it says. */
class Copies<Failure> extends Stage<number, Failure> {
  value(n: number) {
    if (n < 0) throw "bug";
    for (let copy = 0; copy < n; copy++) this.outlet.send(n);
  }
}

const copies = <Failure>(upstream: Publisher<number, Failure>) =>
  produce<number, Failure>((downstream) => new Copies(downstream, upstream));

test("subscribes without demand, then asks for what downstream still wants", () => {
  const source = new ManualSource<number>();
  const subscriber = probe(copies(source), { demand: 0 });
  expect([source.subscribers, source.requests]).toEqual([1, []]);
  subscriber.request(1);
  source.send(0);
  source.send(3);
  subscriber.request(2);
  expect([source.requests, subscriber.values]).toEqual([
    [1, 1],
    [3, 3, 3],
  ]);
  subscriber.cancel();
  expect(source.cancelled).toBe(true);
});

test("an exception cancels upstream and overtakes the queued values", () => {
  const source = new ManualSource<number>();
  const subscriber = probe(copies(source), { demand: 2 });
  source.send(3);
  source.send(-1);
  expect([subscriber.values, subscriber.completion, source.cancelled]).toEqual([[3, 3], defect("bug"), true]);
});

test("the pace does not change the values or the ending", () => {
  const property = fc.property(
    fc.array(fc.nat(3)),
    fc.integer({ min: 1, max: 4 }),
    fc.boolean(),
    (counts, pace, inside) => {
      const failure = { kind: "failure", error: "cut" } as const;
      const expected = counts.flatMap((n) => Array(n).fill(n));
      const subscriber = probe(copies(record(counts, failure)), {
        demand: pace,
        receive: (_, self) => (inside ? self.request(1) : 0),
      });
      for (const _ of expected) subscriber.request(pace);
      expect([subscriber.values, subscriber.completion]).toEqual([expected, failure]);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("100,000 dropped values under a demand of one run in constant stack", () => {
  expect(probe(copies(from(Array(100_000).fill(0))), { demand: 1 }).completion).toEqual(finished);
});
