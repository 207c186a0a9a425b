import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryFilter } from "./try-filter";

test("asks for one more for each value dropped", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(tryFilter((n) => n > 1)), { demand: 1 });
  for (const n of [1, 2, 3]) source.send(n);
  expect(source.requests).toEqual([1, 1]);
  expect(result.values).toEqual([2]);
});
