import { create, deferred, fail, finished } from "@sluice/core";
import { immediateScheduler } from "@sluice/schedulers";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { inlineScheduler } from "../../../../test/support/schedulers";
import { backoff, retry } from "../index";

function failing() {
  let attempts = 0;
  return deferred(() => fail(++attempts));
}

test.each([0, 1, 3])("retry(%i) makes one attempt more, and passes the last failure", (count) => {
  expect(probe(failing().pipe(retry(count))).completion).toEqual({ kind: "failure", error: count + 1 });
});

test("each attempt inherits the unmet demand", () => {
  const source = new ManualSource();
  const out = probe(source.pipe(retry(1)), { demand: 3 });
  source.send("a");
  source.fail("x");
  source.send("b");
  source.finish();
  expect([out.values, out.completion, source.requests]).toEqual([["a", "b"], finished, [3, 2]]);
});

test("when decides, from the failure and the attempt", () => {
  const when = vi.fn((error) => error < 2);
  expect(probe(failing().pipe(retry(9, { when }))).completion.error).toBe(2);
  expect(when.mock.calls).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

test("waits as backoff says, and not after the last attempt", () => {
  const scheduler = new TestScheduler();
  const times = [];
  const source = deferred(() => fail(times.push(scheduler.now())));
  probe(source.pipe(retry(3, { delay: backoff({ initial: 200 }), scheduler })));
  scheduler.run();
  expect([times, scheduler.now()]).toEqual([[0, 200, 600, 1400], 1400]);
});

test("demand made during the wait reaches the next attempt", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const out = probe(source.pipe(retry(1, { delay: 10, scheduler })), { demand: 1 });
  source.fail("x");
  out.request(2);
  scheduler.run();
  expect(source.requests).toEqual([1, 3]);
});

test("cancelling, during the wait or from the delay callback, leaves no timer", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  probe(failing().pipe(retry(1, { delay: 10, scheduler }))).cancel();
  const out = probe(
    source.pipe(
      retry(1, {
        scheduler,
        delay() {
          out.cancel();
          return 10;
        },
      }),
    ),
  );
  source.fail("x");
  expect(scheduler.pending).toBe(0);
});

test("an attempt is cleaned up before the next starts", () => {
  const log = [];
  const source = create((emitter) => {
    log.push("open");
    emitter.fail("x");
    return () => log.push("close");
  });
  probe(source.pipe(retry(1)));
  expect(log).toEqual(["open", "close", "open", "close"]);
});

test.each([
  ["no delay", {}],
  ["a trampolined scheduler", { delay: 0, scheduler: immediateScheduler }],
  ["an inline scheduler", { delay: 5, scheduler: inlineScheduler }],
])("100,000 retries of a synchronous source do not overflow the stack, with %s", (_, options) => {
  expect(probe(failing().pipe(retry(100_000, options))).completion).toEqual({
    kind: "failure",
    error: 100_001,
  });
});

test("bad arguments are refused, and a bad delay is a defect", () => {
  expect(() => retry(-1)).toThrow(/retry: count .* got -1/);
  expect(() => retry(1, { delay: "1s" })).toThrow(/retry: delay .* got "1s"/);
  expect(probe(failing().pipe(retry(1, { delay: () => NaN }))).completion.cause).toBeInstanceOf(RangeError);
});
