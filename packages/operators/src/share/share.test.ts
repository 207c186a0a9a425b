import { always, deferred, finished, from, PassthroughSubject, QUEUE_LIMIT, range } from "@sluice/core";
import { interval } from "@sluice/schedulers";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { map, prefix, prefixUntil, retry, share } from "../index";

test("an endless synchronous source under prefix(3) stops and is cleaned up once", () => {
  let cleanups = 0;
  function* naturals() {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      cleanups++;
    }
  }
  const out = probe(from(naturals()).pipe(share(), prefix(3)));
  expect([out.values, out.completion, cleanups]).toEqual([[0, 1, 2], finished, 1]);
});

test("with replay, a finished run is kept and the source runs once", () => {
  const factory = vi.fn(() => from([1, 2, 3]));
  const shared = deferred(factory).pipe(share({ replay: 1 }));
  const [first, second] = [probe(shared), probe(shared)];
  expect([first.values, second.values, second.completion]).toEqual([[1, 2, 3], [3], finished]);
  expect(factory).toHaveBeenCalledOnce();
});

test("without replay, it starts again after the finish", () => {
  const shared = range(0, 2).pipe(share());
  expect([probe(shared).values, probe(shared).values]).toEqual([
    [0, 1],
    [0, 1],
  ]);
});

test.each(["fail", "defect", "cancel"])("nothing is replayed after a %s", (end) => {
  const source = new ManualSource();
  const shared = source.pipe(share({ replay: 2 }));
  const first = probe(shared);
  source.send(1);
  if (end === "cancel") first.cancel();
  else source[end]("x");
  const second = probe(shared);
  expect([second.values, second.completion, source.subscriptions]).toEqual([[], undefined, 2]);
});

test("a shared timer stops when its last subscriber leaves", () => {
  const scheduler = new TestScheduler();
  const shared = interval(10, { scheduler }).pipe(share());
  const [a, b] = [probe(shared), probe(shared)];
  a.cancel();
  scheduler.advance(20);
  b.cancel();
  expect([b.values, scheduler.pending]).toEqual([[0, 1], 0]);
});

test("the fastest subscriber stays within lead of the slowest, which loses nothing", () => {
  const shared = range(0, 100).pipe(share({ lead: 4 }));
  const slow = probe(shared, { demand: 0 });
  const fast = probe(shared);
  expect(fast.values).toEqual([0, 1, 2, 3]);
  slow.request(2);
  expect([slow.values, fast.values.length]).toEqual([[0, 1], 6]);
  slow.request(Infinity);
  expect([slow.values, slow.completion]).toEqual([fast.values, finished]);
  expect(fast.values).toHaveLength(100);
});

test("when the slowest leaves, the rest go on; when the fastest leaves, upstream slows", () => {
  let read = 0;
  const shared = always(0).pipe(
    map(() => ++read),
    share({ lead: 4 }),
  );
  const [stuck, slow, fast] = [0, 2, Infinity].map((demand) => probe(shared, { demand }));
  expect(read).toBe(4);
  stuck.cancel();
  expect(read).toBe(6);
  fast.cancel();
  slow.request(5);
  expect([slow.values.length, read]).toEqual([7, 7]);
});

test("replayed values hold nobody back", () => {
  const source = new PassthroughSubject();
  const shared = source.pipe(share({ replay: 5, lead: 2 }));
  const fast = probe(shared);
  for (let n = 0; n < 5; n++) source.send(n);
  const late = probe(shared, { demand: 0 });
  for (let n = 5; n < 10; n++) source.send(n);
  expect(fast.values).toHaveLength(7);
  late.request(Infinity);
  expect(late.values).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("a value sent from a handler waits its turn, and subscribers are served in order", () => {
  const [source, log] = [new PassthroughSubject(), []];
  const shared = source.pipe(share());
  shared.sink((n) => {
    log.push(`a${n}`);
    if (n === 1) source.send(2);
  });
  shared.sink((n) => log.push(`b${n}`));
  source.send(1);
  expect(log).toEqual(["a1", "b1", "a2", "b2"]);
});

test.each([
  [0, [1, 2]],
  [1, [0, 1, 2]],
])("joining from a handler, with replay %i, gives no value twice", (replay, values) => {
  const shared = range(0, 3).pipe(share({ replay }));
  let late: unknown;
  shared.sink(() => {
    late ??= probe(shared);
  });
  expect([late.values, late.completion]).toEqual([values, finished]);
});

test("a value sent during the replay follows it", () => {
  const source = new PassthroughSubject();
  const shared = source.pipe(share({ replay: 2 }));
  probe(shared);
  source.send(1);
  source.send(2);
  expect(probe(shared, { receive: (n) => void (n === 1 && source.send(3)) }).values).toEqual([1, 2, 3]);
});

test("a handler that ends upstream does not cost the others the current value", () => {
  const [source, stop] = [new PassthroughSubject(), new PassthroughSubject()];
  const shared = source.pipe(prefixUntil(stop), share());
  shared.sink(stop.send);
  const other = probe(shared);
  source.send(1);
  expect([other.values, other.completion]).toEqual([[1], finished]);
});

test("subscribers that retry share the new run", () => {
  const source = new ManualSource();
  const retried = source.pipe(share(), retry(1));
  const [a, b] = [probe(retried), probe(retried)];
  source.fail("x");
  source.send(1);
  expect([a.values, b.values, source.subscriptions]).toEqual([[1], [1], 2]);
});

test("a subscriber that throws harms no other, and each defect is reported once", () => {
  const [defects, source] = [captureDefects(), new ManualSource()];
  const shared = source.pipe(share());
  shared.sink(() => {
    throw "handler";
  });
  const other = probe(shared);
  shared.sink();
  shared.sink();
  source.send(1);
  source.send(2);
  source.defect("upstream");
  expect([other.values, defects]).toEqual([
    [1, 2],
    ["handler", "upstream"],
  ]);
});

test("replay: Infinity overflows at the limit", () => {
  let cause: unknown;
  always(0)
    .pipe(share({ replay: Infinity }))
    .sink({
      defect: (given) => {
        cause = given;
      },
    });
  expect(cause).toMatchObject({ name: "OverflowError", limit: QUEUE_LIMIT });
});

test.each([1, { replay: -1 }, { lead: 0 }])("refuses %o", (options) => {
  expect(() => share(options)).toThrow(/^share: /);
});
