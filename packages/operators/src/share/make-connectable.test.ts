import { finished, PassthroughSubject, QUEUE_LIMIT, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { makeConnectable, prefix } from "../index";

test("nothing starts before connect, and connecting twice subscribes once", () => {
  const source = new ManualSource();
  const connectable = source.pipe(makeConnectable());
  const out = probe(connectable, { demand: 2 });
  expect(source.subscriptions).toBe(0);
  expect(connectable.connect()).toBe(connectable.connect());
  source.send(1);
  expect([out.values, source.subscriptions, source.requests]).toEqual([[1], 1, [2]]);
});

test("an endless source is paced by the subscribers", () => {
  const connectable = range(0, Infinity).pipe(makeConnectable({ lead: 3 }));
  const [slow, fast] = [probe(connectable, { demand: 1 }), probe(connectable)];
  connectable.connect();
  expect([slow.values, fast.values]).toEqual([[0], [0, 1, 2, 3]]);
});

test("subscribers outlast a connection, and an old connection cannot cancel a new one", () => {
  const source = new ManualSource();
  const connectable = source.pipe(makeConnectable());
  const out = probe(connectable);
  const old = connectable.connect();
  old.cancel();
  expect([source.cancelled, out.completion]).toEqual([true, undefined]);
  connectable.connect();
  old.cancel();
  source.send(1);
  expect(out.values).toEqual([1]);
});

test("values pass unheard while it is connected without subscribers", () => {
  const source = new PassthroughSubject();
  const connectable = source.pipe(makeConnectable());
  connectable.connect();
  source.send(1);
  const out = probe(connectable);
  source.send(2);
  expect(out.values).toEqual([2]);
});

test("after the end a subscriber gets the completion, until the connection is cancelled", () => {
  const connectable = range(0, 2).pipe(makeConnectable());
  const connection = connectable.connect();
  expect(probe(connectable).completion).toEqual(finished);
  connection.cancel();
  const out = probe(connectable);
  connectable.connect();
  expect([out.values, out.completion]).toEqual([[0, 1], finished]);
});

test("a defect that nobody hears is reported", () => {
  const [defects, source] = [captureDefects(), new ManualSource()];
  source.pipe(makeConnectable()).connect();
  source.defect("bug");
  expect(defects).toEqual(["bug"]);
});

test("an endless synchronous source pauses when nobody listens, and resumes for a subscriber", () => {
  const connectable = range(0, Infinity).pipe(makeConnectable());
  const first = probe(connectable.pipe(prefix(3)));
  connectable.connect();
  const second = probe(connectable, { demand: 1 });
  expect([first.values, second.values.length]).toEqual([[0, 1, 2], 1]);
  expect(second.values[0]).toBeGreaterThan(QUEUE_LIMIT);
});
