import { expect, test } from "vitest";
import { sameData } from "./same-data";

class Secret {
  readonly #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

const key = Symbol();

test.each([
  ["array", (n) => [1, [n]]],
  ["length", (n) => Array(n)],
  ["object", (n) => ({ a: { n } })],
  ["key", (n) => ({ [n]: undefined })],
  ["symbol", (n) => ({ [key]: n })],
  ["set", (n) => new Set([{ n }])],
  ["map", (n) => new Map([["n", { n }]])],
  ["date", (n) => new Date(n)],
])("compares by content: %s", (_, make) => {
  expect([sameData(make(1), make(1)), sameData(make(1), make(2))]).toEqual([true, false]);
});

test("takes for different what it cannot see to the end of", () => {
  const cycle = () => {
    const node = {};
    return Object.assign(node, { left: node, right: node });
  };
  expect(sameData(cycle(), cycle())).toBe(false);
  expect(sameData(new Secret(1), new Secret(2))).toBe(false);
  expect(sameData([1], new Set([1]))).toBe(false);
});
