import { expect, test } from "vitest";
import { backoff } from "../index";

test("grows by the factor up to the maximum", () => {
  const wait = backoff({ initial: 10, factor: 3, max: 100 });
  expect([1, 2, 3, 4, 5000].map(wait)).toEqual([10, 30, 90, 100, 100]);
});

test("jitter only shortens the wait", () => {
  expect(backoff({ jitter: 0.5, random: () => 0.5 })(1)).toBe(75);
  expect(backoff({ jitter: true, random: () => 0.75 })(2)).toBe(50);
});

test("no wait stays none after any number of attempts", () => {
  expect(backoff({ initial: 0 })(5000)).toBe(0);
});

test.each([{ initial: -1 }, { factor: 0.5 }, { max: NaN }, { jitter: 2 }])("refuses %o", (options) => {
  expect(() => backoff(options)).toThrow(RangeError);
  expect(() => backoff(options)).toThrow(`backoff: ${Object.keys(options)[0]} must be`);
});
