import { setImmediate } from "node:timers/promises";
import { defect, finished, fromPromise } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("starts at each subscriber's first demand, once, and a success never aborts", async () => {
  const signals: AbortSignal[] = [];
  const source = fromPromise(async (signal) => signals.push(signal));
  const first = probe(source, { demand: 0 });
  expect(signals).toEqual([]);
  first.request(1);
  first.request(1);
  const second = probe(source, { receive: (_, self) => self.cancel() });
  await setImmediate();
  expect([first.values, first.completion, second.values]).toEqual([[1], finished, [2]]);
  expect(signals.map((signal) => signal.aborted)).toEqual([false, false]);
});

test("a cancel aborts, and the rejection that follows goes nowhere", async () => {
  const defects = captureDefects();
  const toFailure = vi.fn();
  const aborted = vi.fn();
  const source = fromPromise(
    (signal) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(aborted()))),
    toFailure,
  );
  const subscriber = probe(source);
  subscriber.cancel();
  expect(aborted).toHaveBeenCalledOnce();
  await setImmediate();
  expect([subscriber.completion, toFailure.mock.calls, defects]).toEqual([undefined, [], []]);
});

test("a rejection or an exception is the failure, through toFailure if there is one", async () => {
  const throwing = () => {
    throw 2;
  };
  const subscribers = [probe(fromPromise(() => Promise.reject(1))), probe(fromPromise(throwing, String))];
  await setImmediate();
  expect(subscribers.map((subscriber) => subscriber.completion)).toEqual([
    { kind: "failure", error: 1 },
    { kind: "failure", error: "2" },
  ]);
});

test("an exception from toFailure is a defect", async () => {
  const toFailure = () => {
    throw "bug";
  };
  const subscriber = probe(fromPromise(() => Promise.reject(1), toFailure));
  await setImmediate();
  expect(subscriber.completion).toEqual(defect("bug"));
});

test("refuses bad arguments", () => {
  expect(() => fromPromise(Promise.resolve() as never)).toThrow("fromPromise: work must be a function");
  expect(() => fromPromise(async () => 1, 1 as never)).toThrow("fromPromise: toFailure must be a function");
});
