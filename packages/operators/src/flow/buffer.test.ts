import { always, finished, QUEUE_LIMIT, range, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { buffer, map } from "../index";

test("prefetches size values, and one more for each delivered", () => {
  let read = 0;
  const out = probe(
    range(0, 100).pipe(
      map((n) => {
        read++;
        return n;
      }),
      buffer({ size: 3 }),
    ),
    { demand: 0 },
  );
  expect(read).toBe(3);
  out.request(2);
  expect([out.values, read]).toEqual([[0, 1], 5]);
});

test.each([0, 1, 7, Infinity])("size %d loses nothing at any pace, and the failure comes last", (size) => {
  const values = Array.from({ length: 50 }, (_, n) => n);
  for (const demand of [1, 3, Infinity]) {
    const out = probe(record(values, { kind: "failure", error: "x" }).pipe(buffer({ size })), { demand: 0 });
    for (const _ of values) out.request(demand);
    expect([out.values, out.completion.error]).toEqual([values, "x"]);
  }
});

test.each([
  ["dropOldest", 2, [0, 3, 4]],
  ["dropNewest", 2, [0, 1, 2]],
  ["dropOldest", 0, [0]],
])("%s with size %i", (whenFull, size, values) => {
  const out = probe(range(0, 5).pipe(buffer({ size, whenFull })), { demand: 1 });
  out.request(9);
  expect([out.values, out.completion]).toEqual([values, finished]);
});

test.each([
  [2, "error", 2],
  [Infinity, "dropOldest", QUEUE_LIMIT],
])("size %d with %s overflows", (size, whenFull, limit) => {
  const out = probe(always(0).pipe(buffer({ size, whenFull })), { demand: 0 });
  expect(out.completion.cause).toMatchObject({ name: "OverflowError", limit });
});

test.each([undefined, 3, {}, { size: -1 }, { size: 1, whenFull: "drop" }])("refuses %o", (options) => {
  expect(() => buffer(options)).toThrow(/^buffer: /);
});

test("with an error of its own, one value too many is a failure that follows the buffered values", () => {
  const out = probe(range(0, Infinity).pipe(buffer({ size: 2, whenFull: "error", error: () => "full" })), {
    demand: 1,
  });
  expect([out.values, out.completion]).toEqual([[0], undefined]);
  out.request(2);
  expect([out.values, out.completion]).toEqual([[0, 1, 2], { kind: "failure", error: "full" }]);
  expect(() => buffer({ size: 2, error: "full" })).toThrow('whenFull must be "error" if there is an error');
});
