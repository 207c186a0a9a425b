import { deferred, empty, fail, from, just, PassthroughSubject, type Publisher, range } from "@sluice/core";
import { append, backoff, collect, expand, mapAsync, rateLimit, retry } from "@sluice/operators";
import { probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";

test("rows sorted by customer are saved eight at a time, and each customer's in order", async () => {
  const scheduler = new TestScheduler();
  const rows = Array.from({ length: 64 * 16 }, (_, id) => ({ id, customer: Math.floor(id / 16) }));
  const started: number[] = [];
  const save = (row: (typeof rows)[number]) =>
    new Promise<number>((resolve) => {
      started[row.id] = scheduler.now();
      scheduler.schedule(() => resolve(row.id), 10);
    });

  const out = probe(from(rows).pipe(mapAsync(save, { concurrency: 8, key: (row) => row.customer })));
  await scheduler.runAsync();

  expect(out.values).toEqual(rows.map(({ id }) => id));
  expect(scheduler.now()).toBe((rows.length * 10) / 8);
  expect(started.filter((time, id) => id % 16 > 0 && time < (started[id - 1] as number) + 10)).toEqual([]);
});

test("a limit of 20 a second holds after a pause", () => {
  const [scheduler, requests] = [new TestScheduler(), new PassthroughSubject<number>()];
  const out = probe(requests.pipe(rateLimit(20, 1000, { scheduler })));
  scheduler.advance(60_000);
  range(0, 50).sink(requests.send);
  const counts = [999, 1, 1000].map((ms) => {
    scheduler.advance(ms);
    return out.values.length;
  });
  expect(counts).toEqual([20, 40, 50]);
});

test("a healthy feed outlives any number of disconnections, and a dead one does not", () => {
  const scheduler = new TestScheduler();
  let connections = 0;
  const feed = deferred(() => from(++connections <= 10 ? [connections] : []).pipe(append(fail("closed"))));

  const out = probe(feed.pipe(retry(3, { resetOnValue: true, delay: backoff({ initial: 100 }), scheduler })));
  scheduler.run();

  expect([out.values.length, connections, out.completion]).toEqual([
    10,
    13,
    { kind: "failure", error: "closed" },
  ]);
  expect(scheduler.now()).toBe(10 * 100 + 200 + 400);
});

test("paging keeps the failure type, and does not retry a typo", () => {
  let requests = 0;
  const load = (page: number): Publisher<number, 503> =>
    deferred(() => (++requests % 2 ? fail(503 as const) : just(page)));
  const pages = (next: (page: number) => number): Publisher<number, 503> =>
    just(0).pipe(
      expand((page) => (page < 3 ? load(next(page)).pipe(retry(1)) : empty())),
      retry(3),
    );

  expect([probe(pages((page) => page + 1)).values, requests]).toEqual([[0, 1, 2, 3], 6]);
  const broken = probe(pages((page) => JSON.parse(`${page}+`)));
  expect([broken.values, broken.completion?.kind]).toEqual([[0], "defect"]);
});

test("the rows that were processed before a failure are written", () => {
  const out = probe(range(0, 17).pipe(append(fail("lost")), collect(10, { flushOnFailure: true })));
  expect(out.values.map((batch) => batch.length)).toEqual([10, 7]);
  expect(out.completion).toEqual({ kind: "failure", error: "lost" });
});
