import { ManualSource, probe } from "@sluice/testing";
import { preventCancellation } from "@sluice/traits";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("subscribes at the first demand, and not after an earlier cancellation", () => {
  const source = new ManualSource<number>();
  probe(source.pipe(preventCancellation()), { demand: 0 }).cancel();
  const subscriber = probe(source.pipe(preventCancellation()), { demand: 0 });
  expect(source.subscriptions).toBe(0);
  subscriber.request(1);
  source.send(1);
  source.finish();
  expect([subscriber.values, subscriber.completion]).toEqual([[1], { kind: "finished" }]);
});

test("after a cancellation upstream runs on, and the subscriber hears nothing", () => {
  const source = new ManualSource<number>();
  const subscriber = probe(source.pipe(preventCancellation()));
  subscriber.cancel();
  expect(source.subscribers).toBe(1);
  source.send(1);
  source.finish();
  expect([source.cancelled, subscriber.values, subscriber.completion]).toEqual([false, [], undefined]);
});

test("a defect goes to the subscriber, or to the defect handler once it has left; a failure does not", () => {
  const defects = captureDefects();
  const source = new ManualSource<number, string>();
  const kept = source.pipe(preventCancellation());
  const subscriber = probe(kept);
  source.defect("first");
  probe(kept).cancel();
  source.defect("second");
  probe(kept).cancel();
  source.fail("offline");
  expect([subscriber.completion, defects]).toEqual([{ kind: "defect", cause: "first" }, ["second"]]);
});
