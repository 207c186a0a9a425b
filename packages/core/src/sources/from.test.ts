import { defect, finished, from } from "@sluice/core";
import { type Probe, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

function* logged(log: unknown[]) {
  try {
    for (let n = 0; n < 3; n++) {
      log.push(n);
      yield n;
    }
  } finally {
    log.push("closed");
  }
}

test("an array finishes right after its last value, and an empty one without demand", () => {
  expect(probe(from([1, 2]), { demand: 2 }).completion).toEqual(finished);
  expect(probe(from([]), { demand: 0 }).completion).toEqual(finished);
});

test("takes any iterable, anew for each subscriber", () => {
  const letters = from("a😀");
  expect(probe(letters).values).toEqual(["a", "😀"]);
  expect(probe(letters).values).toEqual(["a", "😀"]);
  expect(probe(from(new Map([["k", 1]]))).values).toEqual([["k", 1]]);
  expect(probe(from("")).completion).toEqual(finished);
});

test("an iterator is never read ahead", () => {
  const log: unknown[] = [];
  const subscriber = probe(from(logged(log)), { demand: 0 });
  expect(log).toEqual([]);
  subscriber.request(3);
  expect([log, subscriber.completion]).toEqual([[0, 1, 2], undefined]);
  subscriber.request(1);
  expect(subscriber.completion).toEqual(finished);
});

test("a cancel closes a generator at once, from outside or inside receive", () => {
  const log: unknown[] = [];
  probe(from(logged(log)), { demand: 1 }).cancel();
  probe(from(logged(log)), { receive: (_, self) => self.cancel() });
  expect(log).toEqual([0, "closed", 0, "closed"]);
});

test("a generator that cancels its own subscription is closed once it yields", () => {
  const defects = captureDefects();
  const log: unknown[] = [];
  function* cancelling() {
    subscriber.cancel();
    yield* logged(log);
  }
  const subscriber: Probe<number> = probe(from(cancelling()), { demand: 0 });
  subscriber.request(5);
  expect([log, subscriber.values, defects]).toEqual([[0, "closed"], [], []]);
});

test("an iterator that ends or throws is not closed, and its exception is a defect", () => {
  const close = vi.fn();
  const iterable = (next: () => IteratorResult<number>) => ({
    [Symbol.iterator]: () => ({ next, return: close }),
  });
  const throwing = iterable(() => {
    throw "bug";
  });
  expect(probe(from(iterable(() => ({ done: true, value: 0 })))).completion).toEqual(finished);
  expect(probe(from(throwing)).completion).toEqual(defect("bug"));
  expect(close).not.toHaveBeenCalled();
});

test("an exception from closing is reported", () => {
  const defects = captureDefects();
  const iterator = {
    next: () => ({ done: false, value: 1 }),
    return() {
      throw "bug";
    },
  };
  probe(from({ [Symbol.iterator]: () => iterator }), { demand: 1 }).cancel();
  expect(defects).toEqual(["bug"]);
});

test.each([undefined, null, 3, {}, Promise.resolve([])])("refuses %o", (values) => {
  expect(() => from(values as never)).toThrow(/^from: values must be iterable, got/);
});
