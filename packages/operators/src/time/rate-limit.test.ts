import { fail, finished, range } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { append, handleEvents, rateLimit } from "../index";

test("each value passes as soon as it has come, is asked for and fits the window, and no sooner", () => {
  const events = fc.array(fc.tuple(fc.nat(12), fc.constantFrom("send", "request"), fc.nat(6)), {
    minLength: 5,
  });
  const property = fc.property(fc.integer({ min: 1, max: 4 }), events, (count, events) => {
    const [scheduler, source] = [new TestScheduler(), new ManualSource()];
    const times = { send: [], request: [], receive: [] };
    const receive = () => void times.receive.push(scheduler.now());
    const out = probe(source.pipe(rateLimit(count, 10, { scheduler })), { demand: 0, receive });
    for (const [wait, kind, repeats] of events) {
      scheduler.advance(wait);
      for (let n = 0; n < repeats; n++) {
        times[kind].push(scheduler.now());
        if (kind === "send") source.send(0);
        else out.request(1);
      }
    }
    scheduler.run();

    const expected = [];
    for (let n = 0; n < Math.min(times.send.length, times.request.length); n++)
      expected.push(Math.max(times.send[n], times.request[n], n < count ? 0 : expected[n - count] + 10));
    expect(times.receive).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("upstream is read one value ahead of the limit", () => {
  const scheduler = new TestScheduler();
  let read = 0;
  const out = probe(
    range(0, Infinity).pipe(handleEvents({ value: () => read++ }), rateLimit(3, 10, { scheduler })),
  );
  scheduler.advance(10);
  expect([out.values.length, read]).toEqual([6, 7]);
});

test("an ending follows the held value, and waits for no window of its own", () => {
  const scheduler = new TestScheduler();
  expect(probe(range(0, 2).pipe(rateLimit(2, 10, { scheduler }))).completion).toEqual(finished);
  const out = probe(range(0, 3).pipe(append(fail("lost")), rateLimit(2, 10, { scheduler })));
  scheduler.run();
  expect([out.values, out.completion.error, scheduler.now()]).toEqual([[0, 1, 2], "lost", 10]);
});

test("bad arguments are refused", () => {
  expect(() => rateLimit(0, 10)).toThrow("rateLimit: count must be a whole number from 1 up");
  expect(() => rateLimit(1)).toThrow("rateLimit: ms must be a number of milliseconds");
});
