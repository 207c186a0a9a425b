import { setImmediate } from "node:timers/promises";
import {
  type Completion,
  defect,
  from,
  never,
  Publisher,
  ReplaySubject,
  range,
  record,
  type Subscriber,
} from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

const done = { done: true, value: undefined };

test("for await gives every value, undefined and null included", async () => {
  const values: unknown[] = [];
  for await (const value of from([undefined, null, 0])) values.push(value);
  expect(values).toEqual([undefined, null, 0]);
});

test("each next() is one unit of demand, and calls that overlap are answered in order", async () => {
  const source = new ManualSource<string>();
  const iterator = source[Symbol.asyncIterator]();
  expect(source.requests).toEqual([]);
  const steps = [iterator.next(), iterator.next(), iterator.next()];
  expect(source.requests).toEqual([1, 1, 1]);
  source.send("a");
  source.send("b");
  source.finish();
  expect(await Promise.all(steps)).toEqual([{ done: false, value: "a" }, { done: false, value: "b" }, done]);
});

test("values sent while the loop's body runs are not lost", async () => {
  const subject = new ReplaySubject<number>(1);
  const values: number[] = [];
  subject.send(1);
  for await (const value of subject) {
    values.push(value);
    if (value === 1) from([2, 3]).subscribe(subject);
  }
  expect(values).toEqual([1, 2, 3]);
});

test.each<Completion<string>>([{ kind: "failure", error: "cut" }, defect("cut")])(
  "a $kind is thrown once, after the values",
  async (completion) => {
    const defects = captureDefects();
    const iterator = record([1], completion)[Symbol.asyncIterator]();
    expect(await iterator.next()).toEqual({ done: false, value: 1 });
    await expect(iterator.next()).rejects.toBe("cut");
    expect(await iterator.next()).toEqual(done);
    await iterator.return?.();
    expect(defects).toEqual([]);
  },
);

test("leaving the loop cancels", async () => {
  const source = new ManualSource<number>();
  queueMicrotask(() => source.send(1));
  for await (const _ of source) break;
  expect([source.requests, source.cancelled]).toEqual([[1], true]);
});

test("return() ends a next() that is waiting", async () => {
  const iterator = never()[Symbol.asyncIterator]();
  const waiting = iterator.next();
  expect(await iterator.return?.()).toEqual(done);
  expect(await waiting).toEqual(done);
});

test("a defect that the loop leaves without seeing is reported", async () => {
  const defects = captureDefects();
  for await (const _ of record([1], defect("bug"))) break;
  expect(defects).toEqual(["bug"]);
});

test("a publisher that subscribes late gets the demand made so far", async () => {
  class Late extends Publisher<number> {
    subscribe(subscriber: Subscriber<number>) {
      queueMicrotask(() => range(0, 9).subscribe(subscriber));
    }
  }
  const iterator = new Late()[Symbol.asyncIterator]();
  const steps = await Promise.all([iterator.next(), iterator.next()]);
  expect(steps.map((step) => step.value)).toEqual([0, 1]);
});

test("a publisher that ignores demand makes the loop throw, not hang", async () => {
  class Pushy extends Publisher<number> {
    subscribe(subscriber: Subscriber<number>) {
      subscriber.receiveSubscription({ request() {}, cancel() {} });
      subscriber.receive(1);
    }
  }
  const step = new Pushy()[Symbol.asyncIterator]().next();
  await expect(Promise.race([step, setImmediate()])).rejects.toThrow(/sent a value that was not requested/);
});
