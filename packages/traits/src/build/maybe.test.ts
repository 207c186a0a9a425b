import { probe } from "@sluice/testing";
import { maybe } from "@sluice/traits";
import { expect, test, vi } from "vitest";

test("finishes without a value, cleans up, and ignores what follows", () => {
  const cleanup = vi.fn();
  const subscriber = probe(
    maybe((resolve, reject, finish) => {
      finish();
      resolve(1);
      reject("too late");
      return cleanup;
    }),
  );
  expect([subscriber.values, subscriber.completion]).toEqual([[], { kind: "finished" }]);
  expect(cleanup).toHaveBeenCalledTimes(1);
});

test("refuses a body that is not a function", () => {
  expect(() => maybe(null as never)).toThrow("maybe: body must be a function, got null");
});
