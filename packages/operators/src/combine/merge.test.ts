import { create, fail, finished, from, just, QUEUE_LIMIT, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { concat, merge } from "../index";

const failure = (error) => ({ kind: "failure", error });
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

function drain(publisher, demand) {
  const out = probe(publisher, { demand });
  for (let turn = 0; turn < 10_000 && !out.completion; turn++) out.request(demand);
  return out;
}

test("values come as they are sent, at any pace, and the finish waits for all inputs", () => {
  marbles(({ cold, expectMarbles }) => {
    const merged = merge(cold("a--c|"), cold("-b---d|"));
    expectMarbles(merged, "ab-c-d|");
    expectMarbles(merged, { demand: "1------3", output: "a------(bcd|)" });
  });
});

test("no inputs finish at once", () => {
  expect(probe(merge(), { demand: 0 }).completion).toEqual(finished);
});

test("each input is at most 256 ahead, until the subscriber asks for everything", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(merge(a, b), { demand: 0 });
  for (const n of upTo(300)) a.send(n);
  expect([a.requests, b.requests]).toEqual([[256], [256]]);
  out.request(2);
  expect(a.requests).toEqual([256, 1, 1]);
  out.request(Infinity);
  a.send(300);
  expect([out.values, a.demand]).toEqual([upTo(301), Infinity]);
});

test("an endless input does not starve another", () => {
  expect(probe(merge(range(0, Infinity), just("x")), { demand: 1 }).values).toEqual([0]);
  const out = probe(merge(range(0, Infinity), just("x")), { demand: 0 });
  out.request(300);
  expect(out.values.indexOf("x")).toBe(256);
});

test("the windows of thousands of inputs do not overflow the queue", () => {
  const out = probe(merge(...Array(5000).fill(range(0, 300))), { demand: 1 });
  expect([out.values, out.completion]).toEqual([[0], undefined]);
});

test("a failure cancels the others at once, follows the queued values, and keeps later inputs unsubscribed", () => {
  const [before, after] = [new ManualSource(), new ManualSource()];
  const out = probe(merge(before, just(1), fail("x"), after), { demand: 0 });
  expect([before.cancelled, after.subscriptions, out.completion]).toEqual([true, 0, undefined]);
  out.request(1);
  expect([out.values, out.completion]).toEqual([[1], failure("x")]);
});

test.each([1, 7, 256, Infinity])(
  "a failure follows what a held-back input has ready, %d at a time",
  (demand) => {
    const out = drain(merge(range(0, 1000), fail("x")), demand);
    expect([out.values, out.completion]).toEqual([upTo(1000), failure("x")]);
  },
);

test.each([
  [1000, 0],
  [1000, 2000],
  [2000, 1000],
])(
  "of two failures, behind %d and %d values, a slow subscriber gets the one that a fast one does",
  (a, b) => {
    const merged = merge(concat(range(0, a), fail("a")), concat(range(0, b), fail("b")));
    expect([drain(merged, Infinity).completion, drain(merged, 1).completion]).toEqual([
      failure("a"),
      failure("a"),
    ]);
  },
);

test("a failure caused by cancelling the others does not hide the first", () => {
  const [first, echo] = [new ManualSource(), new ManualSource()];
  const out = probe(
    merge(
      first,
      create(() => () => echo.fail("aborted")),
      echo,
    ),
  );
  first.fail("the cause");
  expect(out.completion).toEqual(failure("the cause"));
});

test("an endless input holds a failure back for a limited number of values", () => {
  const out = probe(merge(range(0, Infinity), fail("x")), { demand: 0 });
  out.request(2 * QUEUE_LIMIT);
  expect([out.values.length, out.completion]).toEqual([QUEUE_LIMIT + 256, failure("x")]);
});

test("a defect overtakes queued values and cancels the others", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(merge(a, b), { demand: 0 });
  a.send(1);
  b.defect("bug");
  expect([out.completion, a.cancelled]).toEqual([{ kind: "defect", cause: "bug" }, true]);
});

test("what the subscriber sends is queued, and its cancel keeps later inputs unsubscribed", () => {
  const [a, b] = [new ManualSource(), new ManualSource()];
  const out = probe(merge(a, from([1, 3, 4]), b), {
    receive: (n, self) => void (n === 1 ? a.send(2) : n === 3 && self.cancel()),
  });
  expect([out.values, a.cancelled, b.subscriptions]).toEqual([[1, 2, 3], true, 0]);
});

test("an array of inputs is refused", () => {
  expect(() => merge([just(1)])).toThrow(new TypeError("merge: argument 1 must be a Publisher, got object"));
});
