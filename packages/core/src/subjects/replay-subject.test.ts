import { always, OverflowError, QUEUE_LIMIT, ReplaySubject, record } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";

test.each([
  [0, [4]],
  [2, [2, 3, 4]],
  [Infinity, [1, 2, 3, 4]],
])("of size %d gives a slow latecomer %j", (size, expected) => {
  const subject = new ReplaySubject<number>(size);
  for (const value of [1, 2, 3]) subject.send(value);
  const subscriber = probe(subject, { demand: 0 });
  subject.send(4);
  subscriber.request(Infinity);
  expect(subscriber.values).toEqual(expected);
});

test("replays before a failure", () => {
  const subject = new ReplaySubject<number, string>(2);
  record([1, 2, 3], { kind: "failure", error: "cut" }).subscribe(subject);
  subject.send(4);
  const late = probe(subject);
  expect([late.values, late.completion]).toEqual([[2, 3], { kind: "failure", error: "cut" }]);
});

test("a value sent during the replay comes after it", () => {
  const subject = new ReplaySubject<number>(2);
  subject.send(1);
  subject.send(2);
  expect(probe(subject, { receive: (n) => (n === 1 ? subject.send(3) : 0) }).values).toEqual([1, 2, 3]);
});

test("of unlimited size overflows at the limit, which stops an endless feed", () => {
  const subject = new ReplaySubject<number>(Infinity);
  let received = 0;
  const overflowed = vi.fn();
  subject.sink({ value: () => received++, defect: overflowed });
  always(1).subscribe(subject);
  expect(received).toBe(QUEUE_LIMIT);
  expect(overflowed.mock.calls).toEqual([[expect.any(OverflowError)]]);
});

test.each([-1, 1.5, NaN, undefined])("refuses a size of %s", (size) => {
  expect(() => new ReplaySubject(size as number)).toThrow(/^ReplaySubject: size must be a whole number/);
});
