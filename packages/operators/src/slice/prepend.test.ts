import { fail, from, just, never } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { prepend } from "./prepend";

test("delivers inside the first request, whenever that is made", () => {
  const late = probe(never().pipe(prepend(just(0))), { demand: 0 });
  late.request(1);
  expect(late.values).toEqual([0]);

  const events: unknown[] = [];
  never()
    .pipe(prepend(just(0)))
    .subscribe({
      receiveSubscription(subscription) {
        subscription.request(1);
        events.push("returned");
      },
      receive(n) {
        events.push(n);
        return 0;
      },
      receiveCompletion() {},
    });
  expect(events).toEqual([0, "returned"]);
});

test("upstream inherits the unmet demand", () => {
  const source = new ManualSource<number>();
  const result = probe(source.pipe(prepend(from([8, 9]))), { demand: 3 });
  for (const n of [1, 2]) source.send(n);
  expect(source.requests).toEqual([1]);
  expect(result.values).toEqual([8, 9, 1]);
});

test("a failure skips upstream", () => {
  const source = new ManualSource<number>();
  expect(probe(source.pipe(prepend(fail("cut")))).completion).toEqual({ kind: "failure", error: "cut" });
  expect(source.subscriptions).toBe(0);
});

test("refuses a bad argument by name", () => {
  expect(() => prepend(0 as never)).toThrow("prepend: publisher must be a Publisher, got 0");
});
