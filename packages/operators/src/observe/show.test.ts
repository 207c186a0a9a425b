import { expect, test } from "vitest";
import { show } from "./show";

class Point {
  x = 1;
}
const cycle: Record<string, unknown> = {};
cycle.self = [cycle];
const twice = {};
const { proxy, revoke } = Proxy.revocable({}, {});
revoke();

test("shows any value readably, without throwing", () => {
  const cases: [unknown, string][] = [
    ["text", "text"],
    [[undefined, null, -0, 1n, Symbol("s"), "a"], '[undefined, null, -0, 1n, Symbol(s), "a"]'],
    [{ a: { "b c": true } }, '{ a: { "b c": true } }'],
    [new Point(), "Point { x: 1 }"],
    [Object.create(null), "{}"],
    [new Map([["a", new Set([1])]]), 'Map { "a" => Set { 1 } }'],
    [Uint8Array.of(1, 2), "Uint8Array [1, 2]"],
    [[new Date(0), new Date(NaN)], "[1970-01-01T00:00:00.000Z, Invalid Date]"],
    [[new RangeError("far"), /a/g, Math.max], "[RangeError: far, /a/g, [Function max]]"],
    [cycle, "{ self: [[Circular]] }"],
    [[twice, twice], "[{}, {}]"],
    [
      {
        get costly() {
          throw new Error("called");
        },
      },
      "{ costly: [Getter] }",
    ],
    [[proxy], "[[Unprintable]]"],
  ];
  expect(cases.map(([value]) => show(value))).toEqual(cases.map(([, text]) => text));
});

test("cuts long, deep and wide objects short", () => {
  expect(show(new Uint8Array(1_000_000))).toBe(`Uint8Array [${"0, ".repeat(50)}...]`);
  expect(show([[[[[[1]]]]]])).toBe("[[[[[...]]]]]");
  const wide = (item: unknown) => Array(50).fill(item);
  expect(show(wide(wide(wide(wide(0))))).length).toBeLessThan(2000);
});
