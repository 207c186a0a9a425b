import { always, finished, QUEUE_LIMIT, range, record } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { collectByTime } from "../index";

test("five values with a count of 3, then the finish, are batches of three and two", () => {
  const scheduler = new TestScheduler();
  const out = probe(range(1, 6).pipe(collectByTime(100, { count: 3, scheduler })));
  expect([out.values, out.completion, scheduler.pending]).toEqual([
    [
      [1, 2, 3],
      [4, 5],
    ],
    finished,
    0,
  ]);
});

test("intervals count from the subscription, and empty ones cost no array and no timer", () => {
  const [scheduler, source, log] = [new TestScheduler(), new ManualSource(), []];
  scheduler.advance(7);
  source.pipe(collectByTime(100, { scheduler })).sink((batch) => log.push([scheduler.now() - 7, batch]));
  for (const time of [10, 90, 110, 450]) scheduler.schedule(() => source.send(time), time);
  scheduler.run();
  expect(log).toEqual([
    [100, [10, 90]],
    [200, [110]],
    [500, [450]],
  ]);
});

test("a slow subscriber holds upstream back and loses nothing", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const out = probe(source.pipe(collectByTime(10, { scheduler })), { demand: 1 });
  const sent = Array.from({ length: 2000 }, (_, n) => n);
  for (const n of sent) {
    source.send(n);
    scheduler.advance(1);
  }
  source.finish();
  expect(source.requests).toEqual([256]);
  out.request(Infinity);
  expect([out.values.flat(), out.completion]).toEqual([sent, finished]);
});

test("asks for no more than the batches that are wanted", () => {
  const source = new ManualSource();
  probe(source.pipe(collectByTime(10, { count: 3, scheduler: new TestScheduler() })), { demand: 2 });
  expect(source.requests).toEqual([6]);
});

test("without a count, an endless synchronous source is cut at the limit", () => {
  const out = probe(always(0).pipe(collectByTime(10, { scheduler: new TestScheduler() })), { demand: 1 });
  expect(out.values.map((batch) => batch.length)).toEqual([QUEUE_LIMIT]);
});

test("a failure discards the open batch", () => {
  const source = record([1, 2, 3], { kind: "failure", error: "x" });
  const out = probe(source.pipe(collectByTime(10, { count: 2, scheduler: new TestScheduler() })));
  expect([out.values, out.completion.error]).toEqual([[[1, 2]], "x"]);
});
