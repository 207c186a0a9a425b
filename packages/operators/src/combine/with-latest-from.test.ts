import { CurrentValueSubject, fail, just, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { withLatestFrom } from "../index";

test("values are dropped until the other has one, whose last value outlives its finish", () => {
  marbles(({ cold, expectMarbles }) => {
    expectMarbles(cold("a-b---c|").pipe(withLatestFrom(cold("-1-23|"))), {
      output: "--x---y|",
      values: { x: ["b", "1"], y: ["c", "3"] },
    });
  });
});

test("a dropped value is replaced, the others are asked for everything, and the finish cancels them", () => {
  const [source, other] = [new ManualSource(), new ManualSource()];
  const out = probe(source.pipe(withLatestFrom(other, just(null))), { demand: 1 });
  source.send("dropped");
  other.send(undefined);
  source.send("kept");
  source.finish();
  expect(out.values).toEqual([["kept", undefined, null]]);
  expect([source.requests, other.requests, other.cancelled]).toEqual([[1, 1], [Infinity], true]);
});

test("a subject that is both upstream and the other is paired with its own value", () => {
  const subject = new CurrentValueSubject(1);
  const out = probe(subject.pipe(withLatestFrom(subject)));
  subject.send(2);
  expect(out.values.join(" ")).toBe("1,1 2,2");
});

test("what the subscriber sends to the other is in the next tuple", () => {
  const other = new CurrentValueSubject("start");
  const out = probe(range(0, 2).pipe(withLatestFrom(other)), { receive: ([n]) => other.send(`after ${n}`) });
  expect(out.values).toEqual([
    [0, "start"],
    [1, "after 0"],
  ]);
});

test("the other's failure cancels upstream, or keeps it unsubscribed", () => {
  const [source, other] = [new ManualSource(), new ManualSource()];
  expect([probe(source.pipe(withLatestFrom(fail("x")))).completion.error, source.subscriptions]).toEqual([
    "x",
    0,
  ]);
  const out = probe(source.pipe(withLatestFrom(other)));
  other.fail("y");
  expect([out.completion.error, source.cancelled]).toEqual(["y", true]);
});

test("a bad input is refused", () => {
  expect(() => withLatestFrom(undefined)).toThrow(
    "withLatestFrom: argument 1 must be a Publisher, got undefined",
  );
});
