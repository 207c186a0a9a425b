import { create, finished, from, just, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { map, switchMap } from "../index";

test("a new value cancels the inner before it", () => {
  marbles(({ cold, expectMarbles }) => {
    expectMarbles(cold("a--b|").pipe(switchMap((name) => cold(`-${name}--${name}|`))), "-a--b--b|");
  });
});

test("upstream is asked for everything, and each inner for the unmet demand", () => {
  const [outer, a, b] = [new ManualSource(), new ManualSource(), new ManualSource()];
  probe(outer.pipe(switchMap((inner) => inner)), { demand: 3 });
  outer.send(a);
  a.send(1);
  outer.send(b);
  expect([outer.requests, a.requests, a.cancelled, b.requests]).toEqual([[Infinity], [3], true, [2]]);
});

test("without demand only the newest inner is kept, and the finish waits for it", () => {
  const out = probe(range(0, 100_000).pipe(switchMap((n) => just(n))), { demand: 0 });
  expect(out.completion).toBeUndefined();
  out.request(5);
  expect([out.values, out.completion]).toEqual([[99_999], finished]);
});

test.each(["outer", "inner"])("a failure of the %s cancels the other", (name) => {
  const parts = { outer: new ManualSource(), inner: new ManualSource() };
  const out = probe(parts.outer.pipe(switchMap(() => parts.inner)));
  parts.outer.send(1);
  parts[name].fail("x");
  expect([out.completion.error, parts.outer.subscribers, parts.inner.subscribers]).toEqual(["x", 0, 0]);
});

test("the old inner is released before the transform runs", () => {
  const log = [];
  const resource = (n) => {
    log.push(`open ${n}`);
    return create(() => () => log.push(`close ${n}`));
  };
  probe(range(0, 2).pipe(switchMap(resource))).cancel();
  expect(log).toEqual(["open 0", "close 0", "open 1", "close 1"]);
});

test("a subscriber that sends upstream switches away from an endless inner", () => {
  const subject = new PassthroughSubject();
  const out = probe(subject.pipe(switchMap((inner) => inner)), {
    demand: 0,
    receive: (value) => void (value === 1 && subject.send(from(["a", "b"]))),
  });
  subject.send(range(0, Infinity));
  out.request(Infinity);
  expect(out.values).toEqual([0, 1, "a", "b"]);
});

test("an inner that sends upstream returns before the next one starts", () => {
  const [subject, log] = [new PassthroughSubject(), []];
  const out = probe(subject.pipe(switchMap((inner) => inner)), {
    demand: 0,
    receive: (value) => void log.push(value),
  });
  const redirect = () => {
    subject.send(just("next"));
    log.push("returned");
  };
  subject.send(just().pipe(map(redirect)));
  out.request(Infinity);
  expect(log).toEqual(["returned", "next"]);
});

test("a bad transform is refused", () => {
  expect(() => switchMap(null)).toThrow("switchMap: transform must be a function, got null");
});
