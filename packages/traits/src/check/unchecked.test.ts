import { range } from "@sluice/core";
import { uncheckedImmediate, uncheckedMaybe, uncheckedSingle } from "@sluice/traits";
import { expect, test } from "vitest";

test.each([uncheckedSingle, uncheckedMaybe, uncheckedImmediate])(
  "%o returns the same publisher",
  (declare) => {
    const publisher = range(0, 3);
    expect(publisher.pipe(declare())).toBe(publisher);
  },
);
