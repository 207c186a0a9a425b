import { finished, from, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { exhaustMap } from "../index";

test("values are dropped while an inner runs, and the finish waits for it", () => {
  marbles(({ cold, expectMarbles, expectRequests }) => {
    const outer = cold("ab--c|");
    expectMarbles(outer.pipe(exhaustMap((name) => cold(`--${name}|`))), "--a---c|");
    expectRequests(outer, "*");
  });
});

test("upstream's failure cancels the inner", () => {
  marbles(({ cold, expectMarbles, expectSubscriptions }) => {
    const inner = cold("-x--y|");
    expectMarbles(cold("a-#").pipe(exhaustMap(() => inner)), "-x#");
    expectSubscriptions(inner, "^-!");
  });
});

test("a slow subscriber keeps the inner running, and a dropped value is never transformed", () => {
  const transform = vi.fn((n) => from([n, n]));
  const out = probe(range(0, 3).pipe(exhaustMap(transform)), { demand: 1 });
  out.request(9);
  expect([out.values, out.completion, transform.mock.calls]).toEqual([[0, 0], finished, [[0]]]);
});

test("a value that the subscriber sends while the inner runs is dropped", () => {
  const [outer, inner] = [new ManualSource(), new ManualSource()];
  probe(outer.pipe(exhaustMap(() => inner)), { receive: () => outer.send("again") });
  outer.send("first");
  inner.send(1);
  inner.finish();
  expect(inner.subscriptions).toBe(1);
});

test("a bad transform is refused", () => {
  expect(() => exhaustMap("save")).toThrow('exhaustMap: transform must be a function, got "save"');
});
