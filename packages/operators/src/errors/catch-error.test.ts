import { fail } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { catchError } from "../index";

test("the replacement inherits the unmet demand", () => {
  const [source, replacement] = [new ManualSource(), new ManualSource()];
  const out = probe(source.pipe(catchError(() => replacement)), { demand: 3 });
  source.send(1);
  source.fail("x");
  replacement.send(2);
  expect([out.values, replacement.requests]).toEqual([[1, 2], [2]]);
});

test("the replacement's failure passes", () => {
  const out = probe(fail(1).pipe(catchError((n) => fail(n + 1))));
  expect(out.completion).toEqual({ kind: "failure", error: 2 });
});

test("a cancel from inside the handler keeps the replacement from starting", () => {
  const [source, replacement] = [new ManualSource(), new ManualSource()];
  const out = probe(
    source.pipe(
      catchError(() => {
        out.cancel();
        return replacement;
      }),
    ),
  );
  source.fail("x");
  expect(replacement.subscriptions).toBe(0);
});

test("a handler that returns no publisher is a defect that says so", () => {
  const { cause } = probe(fail(1).pipe(catchError(() => 5))).completion;
  expect(cause.message).toBe("catchError: the result of handler must be a Publisher, got 5");
});
