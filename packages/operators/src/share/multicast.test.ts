import { finished, just, PassthroughSubject, ReplaySubject, range } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { multicast } from "../index";

test("makes one subject when first needed, and feeds it on connect", () => {
  const makeSubject = vi.fn(() => new ReplaySubject(2));
  const connectable = range(0, 4).pipe(multicast(makeSubject));
  expect(makeSubject).not.toHaveBeenCalled();
  const early = probe(connectable);
  expect(early.values).toEqual([]);
  connectable.connect();
  const late = probe(connectable);
  expect([early.values, late.values, late.completion]).toEqual([[0, 1, 2, 3], [2, 3], finished]);
  expect(makeSubject).toHaveBeenCalledOnce();
});

test("disconnecting leaves the subject open, and ending the subject cancels upstream", () => {
  const [source, subject] = [new ManualSource(), new PassthroughSubject()];
  const connectable = source.pipe(multicast(() => subject));
  const out = probe(connectable);
  connectable.connect().cancel();
  expect([source.cancelled, out.completion]).toEqual([true, undefined]);
  connectable.connect();
  source.send(1);
  subject.finish();
  expect([out.values, source.subscribers]).toEqual([[1], 0]);
});

test("a connection cancelled in onConnect never subscribes", () => {
  const source = new ManualSource();
  source.pipe(multicast(() => new PassthroughSubject())).connect((connection) => connection.cancel());
  expect(source.subscriptions).toBe(0);
});

test("a factory that makes no subject is named", () => {
  expect(() =>
    just(1)
      .pipe(multicast(() => just(1)))
      .connect(),
  ).toThrow(/^multicast: .* must be a Subject/);
});
