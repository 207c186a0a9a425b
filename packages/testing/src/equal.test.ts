import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { equal } from "./equal";

test("agrees with Node on copies and on unrelated values", () => {
  const anything = fc.anything({ withDate: true, withTypedArray: true, withBigInt: true, maxDepth: 2 });
  fc.assert(
    fc.property(
      anything,
      anything,
      (a, b) => equal(a, structuredClone(a)) && equal(a, b) === isDeepStrictEqual(a, b),
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("looks inside errors, maps, sets and buffers, and survives cycles", () => {
  const makers = [
    (n: number) => new Error(`${n}`),
    (n: number) => new Map([[0, { n }]]),
    (n: number) => new Set([n]),
    (n: number) => Uint8Array.of(n).buffer,
    (n: number) => {
      const loop = { self: {}, n };
      loop.self = loop;
      return loop;
    },
  ];
  for (const make of makers)
    expect([equal(make(1), make(1)), equal(make(1), make(2))]).toEqual([true, false]);
});
