import { always, CurrentValueSubject, deferred, just, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { autoconnect, catchDefect, makeConnectable, map, multicast, prefix, retry } from "../index";

const connectables = [
  ["makeConnectable", makeConnectable()],
  ["multicast", multicast(() => new PassthroughSubject())],
];

test.each(connectables)(
  "%s connects for the first, disconnects after the last, and does so again",
  (_, connectable) => {
    const source = new ManualSource();
    const shared = source.pipe(connectable, autoconnect());
    const [a, b] = [probe(shared), probe(shared)];
    a.cancel();
    a.cancel();
    expect(source.subscribers).toBe(1);
    b.cancel();
    expect(source.subscribers).toBe(0);
    const c = probe(shared);
    source.send(1);
    expect([c.values, source.subscriptions]).toEqual([[1], 2]);
  },
);

test.each(connectables)(
  "%s: a cancel during a synchronous connect stops an endless source",
  (_, connectable) => {
    const shared = range(0, Infinity).pipe(connectable, autoconnect(), prefix(3));
    expect([probe(shared).values, probe(shared).values]).toEqual([
      [0, 1, 2],
      [0, 1, 2],
    ]);
  },
);

test.each(connectables)("%s: subscribing from a handler does not connect twice", (_, connectable) => {
  const factory = vi.fn(() => range(0, 3));
  const shared = deferred(factory).pipe(connectable, autoconnect());
  let late: unknown;
  shared.sink(() => {
    late ??= probe(shared);
  });
  expect(late.values).toEqual([1, 2]);
  expect(factory).toHaveBeenCalledOnce();
});

test("a slow subscriber that leaves does not set an endless source free", () => {
  let read = 0;
  probe(
    always(0).pipe(
      map(() => ++read),
      makeConnectable(),
      autoconnect(),
    ),
    { demand: 2 },
  ).cancel();
  expect(read).toBe(2);
});

test("makeConnectable starts again after the end", () => {
  const shared = range(0, 2).pipe(makeConnectable(), autoconnect());
  expect([probe(shared).values, probe(shared).values]).toEqual([
    [0, 1],
    [0, 1],
  ]);
});

test("subscribers that retry share a new connection", () => {
  const source = new ManualSource();
  const retried = source.pipe(makeConnectable(), autoconnect(), retry(1));
  const [a, b] = [probe(retried), probe(retried)];
  source.fail("x");
  source.send(1);
  expect([a.values, b.values, source.subscriptions]).toEqual([[1], [1], 2]);
});

test("subscribers that retry after upstream's defect share a new connection too", () => {
  const source = new ManualSource();
  const retried = source.pipe(
    map((value) => value.length),
    makeConnectable(),
    autoconnect(),
    catchDefect((cause) => cause),
    retry(1),
  );
  const [a, b] = [probe(retried), probe(retried)];
  source.send(undefined);
  source.send("ab");
  expect([a.values, b.values, source.subscriptions]).toEqual([[2], [2], 2]);
});

test("one subscriber's overflow leaves the others connected", () => {
  const source = new ManualSource();
  const shared = source.pipe(
    multicast(() => new PassthroughSubject({ size: 0 })),
    autoconnect(),
  );
  const [slow, fast] = [probe(shared, { demand: 0 }), probe(shared)];
  source.send(1);
  source.send(2);
  expect([slow.completion.cause.name, fast.values]).toEqual(["OverflowError", [1, 2]]);
});

test("a subscriber that is done before the connection makes none", () => {
  const source = new ManualSource();
  const out = probe(
    source.pipe(
      multicast(() => new CurrentValueSubject(0)),
      autoconnect(),
      prefix(1),
    ),
  );
  expect([out.values, source.subscriptions]).toEqual([[0], 0]);
});

test("refuses a publisher that is not connectable", () => {
  expect(() => just(1).pipe(autoconnect())).toThrow(/^autoconnect: upstream.connect must be a function/);
});
