import { ManualSource, probe, verifyPublisher } from "@sluice/testing";
import { expect, test } from "vitest";

test("records requests and returned demand, and holds values back until they are asked for", () => {
  const source = new ManualSource<number>();
  const numbers = probe(source, { demand: 1, receive: (n) => (n === 1 ? 2 : 0) });
  source.send(1);
  expect([source.requests, source.demand]).toEqual([[1, 2], 2]);
  for (const n of [2, 3, 4]) source.send(n);
  source.finish();
  expect([numbers.values, numbers.completion, source.subscribers]).toEqual([[1, 2, 3], undefined, 1]);
  numbers.request(1);
  numbers.cancel();
  expect([numbers.completion, source.subscribers, source.cancelled]).toEqual([
    { kind: "finished" },
    0,
    false,
  ]);
});

test("a subscriber that comes during a failure starts afresh", () => {
  const source = new ManualSource<number, string>();
  const later = [];
  probe(source, { receiveCompletion: () => later.push(probe(source)) });
  source.fail("no");
  source.send(1);
  source.defect("bug");
  expect([later[0].values, later[0].completion]).toEqual([[1], { kind: "defect", cause: "bug" }]);
  expect(source.subscriptions).toBe(2);
});

test("`cancelled` is about the latest subscription", () => {
  const source = new ManualSource();
  probe(source).cancel();
  expect(source.cancelled).toBe(true);
  probe(source);
  expect([source.cancelled, source.subscribers]).toEqual([false, 1]);
});

test("keeps the protocol", () =>
  verifyPublisher(
    ({ drive }) => {
      const source = new ManualSource<number>();
      drive(...[1, 2, 3].map((n) => () => source.send(n)), () => source.finish());
      return source;
    },
    { values: [1, 2, 3] },
  ));
