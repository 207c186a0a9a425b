import { empty, from } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { count } from "./count";

test("counts the values", () => {
  expect(probe(from([undefined, null]).pipe(count())).values).toEqual([2]);
  expect(probe(empty().pipe(count())).values).toEqual([0]);
});
