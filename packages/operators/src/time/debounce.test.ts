import { finished } from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { debounce } from "../index";

function setUp(demand) {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  return { scheduler, source, out: probe(source.pipe(debounce(100, { scheduler })), { demand }) };
}

test("each value restarts the wait", () => {
  const { scheduler, source, out } = setUp();
  source.send("a");
  scheduler.advance(99);
  source.send("b");
  scheduler.advance(99);
  expect(out.values).toEqual([]);
  scheduler.advance(1);
  expect([out.values, scheduler.pending]).toEqual([["b"], 0]);
});

test.each(["a", undefined])("a pending %s is delivered exactly once at the finish", (value) => {
  const { scheduler, source, out } = setUp();
  source.send(value);
  source.finish();
  expect([out.values, out.completion, scheduler.pending]).toEqual([[value], finished, 0]);
});

test("the value due waits for demand, and a newer one replaces it", () => {
  const { scheduler, source, out } = setUp(0);
  for (const value of ["a", "b"]) {
    source.send(value);
    scheduler.run();
  }
  source.finish();
  expect([source.requests, out.completion]).toEqual([[Infinity], undefined]);
  out.request(5);
  expect([out.values, out.completion]).toEqual([["b"], finished]);
});

test("a failure follows the value that was due, and discards the pending one", () => {
  const { scheduler, source, out } = setUp(0);
  source.send("due");
  scheduler.run();
  source.send("pending");
  source.fail("x");
  out.request(5);
  expect([out.values, out.completion.error]).toEqual([["due"], "x"]);
});
