import { setImmediate } from "node:timers/promises";
import { defect, finished, future } from "@sluice/core";
import { type Probe, probe } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

function pending() {
  let resolve!: (value: number) => void;
  let reject!: (error: string) => void;
  const publisher = future<number, string>((...settlers) => {
    [resolve, reject] = settlers;
  });
  return { publisher, resolve, reject };
}

test("runs at once and once, and keeps its result", () => {
  const work = vi.fn((resolve: (value: undefined) => void) => resolve(undefined));
  const answer = future(work);
  expect(work).toHaveBeenCalledOnce();
  for (const subscriber of [probe(answer), probe(answer)]) {
    expect([subscriber.values, subscriber.completion]).toEqual([[undefined], finished]);
  }
  expect(work).toHaveBeenCalledOnce();
});

test("the value waits for each subscriber's demand, and a cancel affects no other", () => {
  const { publisher, resolve } = pending();
  const cancelled = probe(publisher);
  const slow = probe(publisher, { demand: 0 });
  cancelled.cancel();
  resolve(1);
  expect([slow.values, slow.completion]).toEqual([[], undefined]);
  slow.request(1);
  expect([slow.values, slow.completion, cancelled.values]).toEqual([[1], finished, []]);
});

test("the first result counts, even against one given from a handler", () => {
  const { publisher, resolve, reject } = pending();
  const joined: Probe<number, string>[] = [];
  const first = probe(publisher, {
    receive() {
      resolve(2);
      reject("late");
      joined.push(probe(publisher));
    },
  });
  const second = probe(publisher);
  resolve(1);
  expect([first, second, ...joined].map((each) => [each.values, each.completion])).toEqual(
    Array(3).fill([[1], finished]),
  );
});

test("a failure reaches present and later subscribers without demand", () => {
  const { publisher, reject } = pending();
  const early = probe(publisher, { demand: 0 });
  reject("cut");
  expect(early.completion).toEqual({ kind: "failure", error: "cut" });
  expect(probe(publisher, { demand: 0 }).completion).toEqual({ kind: "failure", error: "cut" });
});

test("an exception is a defect, reported once if no subscriber takes it", async () => {
  const defects = captureDefects();
  const throwing = (cause: string, resolved = false) =>
    future<void>((resolve) => {
      if (resolved) resolve();
      throw cause;
    });
  expect(probe(throwing("taken")).completion).toEqual(defect("taken"));
  expect(probe(throwing("after the result", true)).completion).toEqual(finished);
  throwing("unheard");
  await setImmediate();
  expect(defects).toEqual(["after the result", "unheard"]);
});

test("refuses a promise", () => {
  expect(() => future(Promise.resolve() as never)).toThrow("future: work must be a function, got object");
});

test("an exception from async work is a defect too, reported if its subscribers have left", async () => {
  const defects = captureDefects();
  const throwing = (cause: string) => future<void>(() => Promise.reject(cause));
  const subscriber = probe(throwing("taken"));
  probe(throwing("left")).cancel();
  await setImmediate();
  expect([subscriber.completion, defects]).toEqual([defect("taken"), ["left"]]);
});
