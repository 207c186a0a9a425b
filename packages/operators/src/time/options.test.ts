import { PassthroughSubject } from "@sluice/core";
import { probe, TestScheduler } from "@sluice/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { collectByTime, debounce, delay, throttle, timeout } from "../index";

test("a scheduler in place of the options is refused", () => {
  expect(() => debounce(1, new TestScheduler())).toThrow("debounce: options must be { scheduler }");
});

test.each([delay, debounce, throttle, timeout, collectByTime])(
  "%o refuses a bad time or scheduler",
  (operator) => {
    expect(() => operator(-1)).toThrow(`${operator.name}: ms must be`);
    expect(() => operator(1, { scheduler: {} })).toThrow(`${operator.name}: scheduler must be`);
  },
);

test("the default scheduler obeys fake timers", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const source = new PassthroughSubject();
  const outs = [delay, debounce, throttle, collectByTime, timeout].map((operator) =>
    probe(source.pipe(operator(100))),
  );
  const seen = () => outs.map((out) => out.completion?.kind ?? JSON.stringify(out.values));
  source.send(1);
  vi.advanceTimersByTime(50);
  source.send(2);
  vi.advanceTimersByTime(49);
  expect(seen()).toEqual(["[]", "[]", "[1]", "[]", "[1,2]"]);
  vi.advanceTimersByTime(50);
  expect(seen()).toEqual(["[1]", "[]", "[1,2]", "[[1,2]]", "[1,2]"]);
  vi.advanceTimersByTime(1);
  expect(seen()).toEqual(["[1,2]", "[2]", "[1,2]", "[[1,2]]", "failure"]);
  for (const out of outs) out.cancel();
  expect(vi.getTimerCount()).toBe(0);
});
