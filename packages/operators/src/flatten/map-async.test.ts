import { setImmediate as settled } from "node:timers/promises";
import { finished, just, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { mapAsync } from "../index";

const failure = (error) => ({ kind: "failure", error });

/** Upstream has `count` values ready, and the test settles each call by hand. */
function setUp(count, options, subscriber) {
  const [source, calls] = [new ManualSource(), []];
  const work = (value, signal) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  const out = probe(source.pipe(mapAsync(work, options)), subscriber);
  for (let n = 0; n < count; n++) source.send(n);
  const resolve = (...indexes) => {
    for (const index of indexes) calls[index].resolve(index);
    return settled();
  };
  return { source, calls, out, resolve, aborted: () => calls.map((call) => call.signal.aborted) };
}

test("one call runs at a time by default, and none before downstream asks", async () => {
  const { source, calls, out, resolve } = setUp(3, undefined, { demand: 0 });
  expect(source.requests).toEqual([]);
  out.request(Infinity);
  expect(calls.length).toBe(1);
  await resolve(0);
  expect([out.values, calls.length, source.requests]).toEqual([[0], 2, [1, 1]]);
});

test("results keep their order, and one that waits for its turn keeps its slot", async () => {
  const { calls, out, resolve } = setUp(5, { concurrency: 2 });
  await resolve(1);
  expect([out.values, calls.length]).toEqual([[], 2]);
  await resolve(0);
  expect([out.values, calls.length]).toEqual([[0, 1], 4]);
});

test("unordered results come as they are ready", async () => {
  const { calls, out, resolve } = setUp(5, { concurrency: 2, ordered: false });
  await resolve(1);
  expect([out.values, calls.length]).toEqual([[1], 3]);
});

test("results that wait for demand keep their slots", async () => {
  const { calls, out, resolve } = setUp(9, { concurrency: 3 }, { demand: 1 });
  await resolve(0, 1, 2);
  expect([out.values, calls.length]).toEqual([[0], 3]);
  out.request(1);
  expect([out.values, calls.length]).toEqual([[0, 1], 5]);
});

test("unlimited concurrency runs as many calls as downstream has asked for", () => {
  const { calls, out } = setUp(9, { concurrency: Infinity }, { demand: 2 });
  expect(calls.length).toBe(2);
  out.request(3);
  expect(calls.length).toBe(5);
});

test.each([
  ["finish", finished],
  ["fail", failure("x")],
])("upstream's %s follows the running calls", async (method, ending) => {
  const { source, out, resolve, aborted } = setUp(2, { concurrency: 2 });
  source[method]("x");
  await resolve(0);
  expect(out.completion).toBeUndefined();
  await resolve(1);
  expect([out.values, out.completion, aborted()]).toEqual([[0, 1], ending, [false, false]]);
});

test("a rejection stops upstream at once, follows the earlier results and aborts the later calls", async () => {
  const { source, calls, out, resolve, aborted } = setUp(5, {
    concurrency: 3,
    toFailure: (why) => `${why}!`,
  });
  calls[1].reject("no");
  await settled();
  expect([source.cancelled, out.completion]).toEqual([true, undefined]);
  await resolve(0);
  expect([out.values, out.completion, aborted()]).toEqual([[0], failure("no!"), [false, false, true]]);
});

test("unordered, a rejection fails at once", async () => {
  const { calls, out, aborted } = setUp(2, { concurrency: 2, ordered: false });
  calls[1].reject(undefined);
  await settled();
  expect([out.completion, aborted()]).toEqual([failure(undefined), [true, false]]);
});

test("cancelling aborts only the running calls, and ignores their rejections", async () => {
  const defects = captureDefects();
  const { calls, out, resolve, aborted } = setUp(
    3,
    { concurrency: 3 },
    { receive: (_, self) => self.cancel() },
  );
  await resolve(1, 0);
  calls[2].reject("aborted");
  await settled();
  expect([out.values, out.completion, aborted(), defects]).toEqual([
    [0],
    undefined,
    [false, false, true],
    [],
  ]);
});

test("an exception from the work is the failure, and one from toFailure a defect", () => {
  const raise = (value) => {
    throw value;
  };
  expect(probe(just("x").pipe(mapAsync(raise))).completion).toEqual(failure("x"));
  expect(probe(just("x").pipe(mapAsync(raise, { toFailure: raise }))).completion).toEqual({
    kind: "defect",
    cause: "x",
  });
});

test("plain results and 20,000 of them pass, with requests from inside receive", async () => {
  const out = probe(range(0, 20_000).pipe(mapAsync((n) => n, { concurrency: 4 })), {
    demand: 1,
    receive: (_, self) => self.request(1),
  });
  await settled();
  expect([out.values.length, out.values.every((n, index) => n === index)]).toEqual([20_000, true]);
  expect(out.completion).toEqual(finished);
});

test.each([
  [1, 1],
  [0, 3],
  [2, 3],
])("a function that declares %d parameters gets %d signals for three calls", (length, count) => {
  const signals = new Set();
  const work = (...values) => new Promise(() => signals.add(values[1]));
  Object.defineProperty(work, "length", { value: length });
  probe(range(0, 3).pipe(mapAsync(work, { concurrency: 3 }))).cancel();
  expect([...signals].map((signal) => signal.aborted)).toEqual(Array(count).fill(true));
});

test("too many running calls are an overflow that names the way out", () => {
  const silent = new Promise(() => {});
  const { cause } = probe(
    range(0, Infinity).pipe(mapAsync((_) => silent, { concurrency: Infinity })),
  ).completion;
  expect(cause).toMatchObject({ name: "OverflowError", limit: 100_000 });
  expect(cause.message).toContain("concurrency");
});

test("bad arguments are refused", () => {
  expect(() => mapAsync()).toThrow("mapAsync: work must be a function, got undefined");
  expect(() => mapAsync(String, 4)).toThrow("mapAsync: options must be an object, got 4");
  expect(() => mapAsync(String, { concurrency: 0 })).toThrow(RangeError);
  expect(() => mapAsync(String, { ordered: 1 })).toThrow("mapAsync: ordered must be true or false, got 1");
  expect(() => mapAsync(String, { toFailure: 1 })).toThrow("mapAsync: toFailure must be a function, got 1");
});
