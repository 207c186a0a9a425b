import { from } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { compactMap } from "./compact-map";

test("drops null and undefined, and no other falsy value", () => {
  expect(probe(from([null, 0, "", undefined, false]).pipe(compactMap((value) => value))).values).toEqual([
    0,
    "",
    false,
  ]);
});

test("asks for one more for each value dropped", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(compactMap((n) => (n > 1 ? -n : null))), { demand: 1 });
  for (const n of [1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([1, 1]);
  expect(result.values).toEqual([-2]);
});

test("refuses a bad argument by name", () => {
  expect(() => compactMap(1 as never)).toThrow(
    new TypeError("compactMap: transform must be a function, got 1"),
  );
});
