import { from } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { tryCompactMap } from "./try-compact-map";

test("drops null and undefined, and no other falsy value", () => {
  expect(probe(from([null, 0, undefined]).pipe(tryCompactMap((value) => value))).values).toEqual([0]);
});
