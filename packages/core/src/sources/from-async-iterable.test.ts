import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { defect, finished, fromAsyncIterable } from "@sluice/core";
import { prefix } from "@sluice/operators";
import { type Probe, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

async function* logged(log: unknown[]) {
  try {
    for (let n = 0; ; n++) {
      log.push(n);
      yield n;
    }
  } finally {
    log.push("closed");
  }
}

test("opens at the first demand and never reads ahead", async () => {
  const log: unknown[] = [];
  const factory = vi.fn(() => logged(log));
  const subscriber = probe(fromAsyncIterable(factory), { demand: 0 });
  await setImmediate();
  expect(factory).not.toHaveBeenCalled();
  subscriber.request(1);
  subscriber.request(1);
  await setImmediate();
  expect(log).toEqual([0, 1]);
  expect(subscriber.values).toEqual([0, 1]);
});

test("a generator under prefix(2) runs its finally, with no third read", async () => {
  const log: unknown[] = [];
  const subscriber = probe(fromAsyncIterable(logged(log)).pipe(prefix(2)));
  await setImmediate();
  expect([log, subscriber.values, subscriber.completion]).toEqual([[0, 1, "closed"], [0, 1], finished]);
});

test("a cancel interrupts a generator that waits on the signal", async () => {
  const defects = captureDefects();
  const closed = vi.fn();
  const subscriber = probe(
    fromAsyncIterable(async function* (signal) {
      try {
        yield await sleep(60_000, 1, { signal });
      } finally {
        closed();
      }
    }),
  );
  subscriber.cancel();
  await setImmediate();
  expect(closed).toHaveBeenCalledOnce();
  expect([subscriber.completion, defects]).toEqual([undefined, []]);
});

test("an iterator that ends by itself is neither closed nor aborted", async () => {
  const close = vi.fn();
  const signals: AbortSignal[] = [];
  const source = (next: () => Promise<IteratorResult<number>>) =>
    fromAsyncIterable((signal) => {
      signals.push(signal);
      return { [Symbol.asyncIterator]: () => ({ next, return: close }) };
    }, String);
  const ending = probe(source(async () => ({ done: true, value: 0 })));
  const failing = probe(source(() => Promise.reject(1)));
  await setImmediate();
  expect([ending.completion, failing.completion]).toEqual([finished, { kind: "failure", error: "1" }]);
  expect(signals.map((signal) => signal.aborted)).toEqual([false, false]);
  expect(close).not.toHaveBeenCalled();
});

test("a rejection from closing is reported", async () => {
  const defects = captureDefects();
  const iterator = { next: async () => ({ done: false, value: 1 }), return: () => Promise.reject("bug") };
  probe(fromAsyncIterable({ [Symbol.asyncIterator]: () => iterator }), { demand: 1 }).cancel();
  await setImmediate();
  expect(defects).toEqual(["bug"]);
});

test("a factory that cancels is not read", async () => {
  const log: unknown[] = [];
  const factory = () => {
    subscriber.cancel();
    return logged(log);
  };
  const subscriber: Probe<number, unknown> = probe(fromAsyncIterable(factory), { demand: 0 });
  subscriber.request(1);
  await setImmediate();
  expect(log).toEqual([]);
});

test("refuses bad arguments, and a factory's bad result is a defect", () => {
  expect(() => fromAsyncIterable([1] as never)).toThrow(
    /^fromAsyncIterable: values must be an async iterable/,
  );
  expect(() => fromAsyncIterable(logged([]), 1 as never)).toThrow(/toFailure must be a function, got 1/);
  expect(probe(fromAsyncIterable(() => 1 as never)).completion).toEqual(defect(expect.any(TypeError)));
});
