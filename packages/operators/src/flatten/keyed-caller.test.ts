import { setImmediate as settled } from "node:timers/promises";
import { finished, from, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { handleEvents, mapAsync } from "../index";

/** The key of a value is its first letter, and the test settles each call by hand. */
function setUp(source, options, subscriber) {
  const calls = new Map();
  const work = (value, signal) =>
    new Promise((resolve, reject) => calls.set(value, { signal, resolve, reject }));
  const out = probe(source.pipe(mapAsync(work, { key: (value) => value[0], ...options })), subscriber);
  const settle = (how) => (value) => {
    calls.get(value)[how](value);
    return settled();
  };
  return {
    out,
    calls,
    started: () => [...calls.keys()],
    resolve: settle("resolve"),
    reject: settle("reject"),
  };
}

test("calls with one key run in turn, others pass them, and results keep their order", async () => {
  const { out, started, resolve } = setUp(from(["a1", "a2", "b1", "c1"]), { concurrency: 2 });
  expect(started()).toEqual(["a1", "b1"]);
  await resolve("b1");
  expect([started(), out.values]).toEqual([["a1", "b1", "c1"], []]);
  for (const value of ["a1", "c1", "a2"]) await resolve(value);
  expect([out.values, out.completion]).toEqual([["a1", "a2", "b1", "c1"], finished]);
});

test.each([
  [undefined, 1025],
  [5, 6],
])("with readAhead %s, one hot key reads %d values", (readAhead, expected) => {
  let read = 0;
  setUp(range(0, Infinity).pipe(handleEvents({ value: () => read++ })), {
    concurrency: 8,
    key: () => 0,
    readAhead,
  });
  expect(read).toBe(expected);
});

test("results that wait for demand keep their slots", async () => {
  const { out, started, resolve } = setUp(from(["a1", "b1", "c1", "d1"]), { concurrency: 2 }, { demand: 1 });
  for (const value of ["b1", "a1", "c1"]) await resolve(value);
  expect([out.values, started()]).toEqual([["a1"], ["a1", "b1", "c1"]]);
  out.request(1);
  expect([out.values, started().at(-1)]).toEqual([["a1", "b1"], "d1"]);
});

test("a failure follows the earlier values, also those yet to start, and no later one starts", async () => {
  const { out, started, resolve, reject } = setUp(from(["a1", "a2", "b1", "b2", "a3"]), { concurrency: 2 });
  await reject("b1");
  await resolve("a1");
  await resolve("a2");
  expect(started()).toEqual(["a1", "b1", "a2"]);
  expect([out.values, out.completion]).toEqual([["a1", "a2"], { kind: "failure", error: "b1" }]);
});

test.each([
  ["with", {}],
  ["without", { key: undefined }],
])("%s a key, failFast aborts the other calls at once", async (_, options) => {
  const { out, calls, reject } = setUp(from(["a1", "b1", "c1"]), {
    concurrency: 2,
    failFast: true,
    ...options,
  });
  await reject("b1");
  expect([out.completion, calls.get("a1").signal.aborted, calls.size]).toEqual([
    { kind: "failure", error: "b1" },
    true,
    2,
  ]);
});

test("failFast does the same for upstream's failure", () => {
  const source = new ManualSource();
  const { out, calls } = setUp(source, { failFast: true });
  source.send("a1");
  source.fail("lost");
  expect([out.completion.error, calls.get("a1").signal.aborted]).toEqual(["lost", true]);
});

test("bad options are refused", () => {
  expect(() => mapAsync(String, { key: "id" })).toThrow('mapAsync: key must be a function, got "id"');
  expect(() => mapAsync(String, { failFast: 1 })).toThrow("failFast must be true or false");
  expect(() => mapAsync(String, { readAhead: 0 })).toThrow(RangeError);
});
