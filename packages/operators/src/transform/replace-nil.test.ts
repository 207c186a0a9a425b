import { from } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { replaceNil } from "./replace-nil";

test("replaces null and undefined, and no other falsy value", () => {
  expect(probe(from([null, 0, "", false, undefined]).pipe(replaceNil("nil"))).values).toEqual([
    "nil",
    0,
    "",
    false,
    "nil",
  ]);
});
