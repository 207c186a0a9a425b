import { finished, just, never, range } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { delay, receiveOn, TimeoutError, timeout } from "../index";

function setUp(demand, options) {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  return { scheduler, source, out: probe(source.pipe(timeout(100, { scheduler, ...options })), { demand }) };
}

test("fails and cancels upstream when the next value takes too long", () => {
  const { scheduler, source, out } = setUp();
  scheduler.advance(99);
  source.send(1);
  scheduler.advance(99);
  expect(out.completion).toBeUndefined();
  scheduler.advance(1);
  expect(out.completion.error).toBeInstanceOf(TimeoutError);
  expect([out.completion.error.ms, source.cancelled]).toEqual([100, true]);
});

test("the clock runs only while there is unmet demand", () => {
  const { scheduler, source, out } = setUp(0);
  scheduler.advance(1000);
  out.request(1);
  source.send(1);
  for (const pause of [50, 1000]) {
    scheduler.advance(pause);
    out.request(1);
    scheduler.advance(99);
    source.send(pause);
  }
  expect([out.values, out.completion]).toEqual([[1, 50, 1000], undefined]);
});

test("more demand does not restart the clock", () => {
  const { scheduler, out } = setUp(1);
  scheduler.advance(99);
  out.request(1);
  scheduler.advance(1);
  expect(out.completion.kind).toBe("failure");
});

test("time spent in the subscriber does not count", () => {
  const scheduler = new TestScheduler();
  const out = probe(range(0, 3).pipe(timeout(100, { scheduler })), { receive: () => scheduler.advance(500) });
  expect([out.values, out.completion, scheduler.pending]).toEqual([[0, 1, 2], finished, 0]);
});

test.each([
  ["a value", "slow"],
  ["a function", () => "slow"],
])("error may be %s", (_, error) => {
  const { scheduler, out } = setUp(1, { error });
  scheduler.run();
  expect(out.completion).toEqual({ kind: "failure", error: "slow" });
});

test("it never falls between a single value and its finish", () => {
  const scheduler = new TestScheduler();
  const out = probe(
    just(1).pipe(delay(99, { scheduler }), receiveOn(scheduler), timeout(100, { scheduler })),
  );
  scheduler.run();
  expect([out.values, out.completion]).toEqual([[1], finished]);
});

test("Infinity sets no timer", () => {
  const scheduler = new TestScheduler();
  probe(never().pipe(timeout(Infinity, { scheduler })));
  expect(scheduler.pending).toBe(0);
});
