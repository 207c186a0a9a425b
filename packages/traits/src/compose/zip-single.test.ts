import { empty, fail, just } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { asOperation, OperationQueue, zipSingle } from "@sluice/traits";
import { expect, test } from "vitest";

const three = () => Array.from({ length: 3 }, () => new ManualSource<string, string>());
const live = (sources) => sources.map((source) => source.subscribers);
function resolve(source, value) {
  source.send(value);
  source.finish();
}

test("starts all at the first demand, and gives the values in the order of the array", () => {
  const sources = three();
  const subscriber = probe(zipSingle(sources), { demand: 0 });
  expect(live(sources)).toEqual([0, 0, 0]);
  subscriber.request(1);
  for (const index of [2, 0, 1]) resolve(sources[index], "abc"[index]);
  expect([subscriber.values, subscriber.completion]).toEqual([[["a", "b", "c"]], { kind: "finished" }]);
});

test("runs no more than `concurrency` at a time", () => {
  const sources = three();
  probe(zipSingle(sources, { concurrency: 2 }));
  expect(live(sources)).toEqual([1, 1, 0]);
  resolve(sources[1], "b");
  expect(live(sources)).toEqual([1, 0, 1]);
});

test("a failure cancels those that run and starts no more", () => {
  const [running, , unstarted] = three();
  const subscriber = probe(zipSingle([running, fail("offline"), unstarted]));
  expect(subscriber.completion).toEqual({ kind: "failure", error: "offline" });
  expect([running.cancelled, unstarted.subscriptions]).toEqual([true, 0]);
});

test.each(["fails", "is cancelled"])(
  "when it %s, its operations that wait in a queue never start",
  (route) => {
    const queue = new OperationQueue();
    const sources = three();
    const subscriber = probe(zipSingle(sources.map((source) => source.pipe(asOperation(queue)))));
    if (route === "fails") sources[0].fail("offline");
    else subscriber.cancel();
    expect([sources.map((source) => source.subscriptions), queue.size]).toEqual([[1, 0, 0], 0]);
  },
);

test("no singles give a new empty array, whatever is later added to the argument", () => {
  const singles = [];
  const zipped = zipSingle(singles);
  singles.push(just(1));
  expect(probe(zipped).values).toEqual([[]]);
  expect(probe(zipped).values[0]).not.toBe(probe(zipped).values[0]);
});

test.each([1, Infinity])(
  "100,000 instant singles at concurrency %d do not overflow the stack",
  (concurrency) => {
    const numbers = Array.from({ length: 100_000 }, (_, n) => n);
    const [values] = probe(zipSingle(numbers.map(just), { concurrency })).values;
    expect(values.join()).toBe(numbers.join());
  },
);

test("an input that is not a Single is a defect, not a hole", () => {
  expect(probe(zipSingle([just(1), empty()])).completion.cause.name).toBe("TraitViolationError");
});

test("refuses bad arguments", () => {
  expect(() => zipSingle(just(1) as never)).toThrow(
    "zipSingle: singles must be an array or a plain object, got object",
  );
  expect(() => zipSingle([1] as never)).toThrow("zipSingle: each of singles must be a Publisher, got 1");
  expect(() => zipSingle([], { concurrency: 0 })).toThrow(RangeError);
});

test("an object of singles gives an object", () => {
  expect(probe(zipSingle({ a: just(1), b: just("two") }, { concurrency: 1 })).values).toEqual([
    { a: 1, b: "two" },
  ]);
  expect(probe(zipSingle({})).values).toEqual([{}]);
  expect(() => zipSingle({ a: 1 } as never)).toThrow("zipSingle: a must be a Publisher, got 1");
  expect(() => zipSingle(new Set([just(1)]) as never)).toThrow("an array or a plain object");
});
