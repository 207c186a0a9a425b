import { finished, from, just, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { concatMap, finalize, handleEvents } from "../index";

test("inners run in turn, and upstream is asked for one when none runs", () => {
  marbles(({ cold, expectMarbles, expectRequests }) => {
    const outer = cold("ab------|");
    expectMarbles(outer.pipe(concatMap((name) => cold(`-${name}-|`))), "-a--b---|");
    expectRequests(outer, "1--1--1");
  });
});

test("upstream's failure follows the running inner", () => {
  marbles(({ cold, expectMarbles }) => {
    expectMarbles(cold("a#").pipe(concatMap(() => cold("--x-y|"))), "--x-y#");
  });
});

test("an inner's failure cancels upstream", () => {
  marbles(({ cold, expectMarbles, expectSubscriptions }) => {
    const outer = cold("ab----|");
    expectMarbles(outer.pipe(concatMap(() => cold("-x#"))), "-x#");
    expectSubscriptions(outer, "^-!");
  });
});

test("each inner inherits the unmet demand, and none starts without it", () => {
  const inners = [new ManualSource(), new ManualSource(), new ManualSource()];
  const out = probe(from(inners).pipe(concatMap((inner) => inner)), { demand: 2 });
  for (const inner of inners.slice(0, 2)) {
    inner.send("x");
    inner.finish();
  }
  expect(inners.map((inner) => inner.requests)).toEqual([[2], [1], []]);
  expect(inners[2].subscriptions).toBe(0);
  out.request(4);
  expect(inners[2].requests).toEqual([4]);
});

test.each([
  ["just", just],
  ["range", (n) => range(n, n + 1)],
])("one slow inner, then 100,000 of %s, take constant stack and one request each", (_, instant) => {
  const [subject, slow] = [new PassthroughSubject(), new ManualSource()];
  let requests = 0;
  const out = probe(
    subject.pipe(
      handleEvents({ request: () => requests++ }),
      concatMap((n) => (n === 0 ? slow : instant(n))),
    ),
  );
  for (let n = 0; n <= 100_000; n++) subject.send(n);
  subject.finish();
  slow.finish();
  expect([out.values.length, out.values.at(-1), out.completion]).toEqual([100_000, 100_000, finished]);
  expect(requests).toBeLessThanOrEqual(100_002);
});

test("an inner is released before the next is made", () => {
  const log = [];
  const resource = (n) => {
    log.push(`open ${n}`);
    return just(n).pipe(finalize(() => log.push(`close ${n}`)));
  };
  probe(range(0, 2).pipe(concatMap(resource)));
  expect(log).toEqual(["open 0", "close 0", "open 1", "close 1"]);
});

test("what the subscriber sends upstream waits for the running inner", () => {
  const subject = new PassthroughSubject();
  const out = probe(subject.pipe(concatMap((n) => from([n, n * 10]))), {
    demand: 1,
    receive(value, self) {
      if (value === 1) subject.send(2);
      self.request(1);
    },
  });
  subject.send(1);
  expect(out.values).toEqual([1, 10, 2, 20]);
});

test("a bad transform is refused, and a bad result is a defect", () => {
  expect(() => concatMap(just(1))).toThrow("concatMap: transform must be a function, got object");
  expect(probe(just(1).pipe(concatMap(() => {}))).completion.cause.message).toBe(
    "concatMap: the result of transform must be a Publisher, got undefined",
  );
});
