import { CurrentValueSubject, finished } from "@sluice/core";
import { probe } from "@sluice/testing";
import { expect, test } from "vitest";

test("gives its value and then each change, stored before subscribers hear", () => {
  const subject = new CurrentValueSubject(1);
  const seen: number[][] = [];
  subject.sink((value) => seen.push([value, subject.value]));
  subject.value = 2;
  subject.send(2);
  expect(seen.join(" ")).toBe("1,1 2,2 2,2");
});

test("a subscriber without demand gets only the newest value, and only once", () => {
  const subject = new CurrentValueSubject(0);
  const subscriber = probe(subject, { demand: 0 });
  subject.send(1);
  subject.send(2);
  subscriber.request(1);
  subscriber.request(1);
  expect(subscriber.values).toEqual([2]);
});

test("a subscriber with demand gets all that it sends while it handles the first value", () => {
  const subject = new CurrentValueSubject(0);
  const subscriber = probe(subject, {
    receive(value) {
      if (value === 0) for (const next of [1, 2, 3]) subject.send(next);
    },
  });
  expect(subscriber.values).toEqual([0, 1, 2, 3]);
});

test("one that subscribes from a handler gets the newest value once", () => {
  const subject = new CurrentValueSubject(0);
  const joined: number[] = [];
  subject.sink((value) => {
    if (value !== 1) return;
    subject.send(2);
    subject.sink((seen) => joined.push(seen));
  });
  subject.send(1);
  expect(joined).toEqual([2]);
});

test("after a finish it keeps the last value, and gives it before the finish", () => {
  const subject = new CurrentValueSubject(1);
  subject.finish();
  subject.value = 2;
  const late = probe(subject, { demand: 0 });
  expect(late.completion).toBeUndefined();
  late.request(1);
  expect([subject.value, late.values, late.completion]).toEqual([1, [1], finished]);
});

test("after a failure it gives only the failure", () => {
  const subject = new CurrentValueSubject<number, string>(1);
  subject.fail("cut");
  const late = probe(subject);
  expect([late.values, late.completion]).toEqual([[], { kind: "failure", error: "cut" }]);
});
