import { getEventListeners } from "node:events";
import {
  type Completion,
  defect,
  deferred,
  empty,
  fail,
  finished,
  just,
  PassthroughSubject,
  type Publisher,
  range,
  record,
} from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import { describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { isCollected } from "../../../../test/support/gc";

const bug = new Error("bug");
const throwBug = () => {
  throw bug;
};

test("asks for everything, and takes a function or nothing", () => {
  const source = new ManualSource<number>();
  const handler = vi.fn(() => 5);
  source.sink(handler);
  source.sink();
  source.send(1);
  expect(source.requests).toEqual([Infinity, Infinity]);
  expect(handler.mock.calls).toEqual([[1]]);
  expect(handler.mock.contexts).toEqual([undefined]);
});

test.each<[Completion<string>, unknown[]]>([
  [finished, ["finished"]],
  [{ kind: "failure", error: "cut" }, ["failure", "cut"]],
  [defect(bug), ["defect", bug]],
])("gives %j to its own handler only", (completion, expected) => {
  const defects = captureDefects();
  const log: unknown[] = [];
  record([1], completion).sink({
    value: (value) => log.push(value),
    finished: () => log.push("finished"),
    failure: (error) => log.push("failure", error),
    defect: (cause) => log.push("defect", cause),
  });
  expect(log).toEqual([1, ...expected]);
  expect(defects).toEqual([]);
});

test("reports a defect or a failure that has no handler", () => {
  const defects = captureDefects();
  deferred<Publisher<never>>(throwBug).sink({});
  (fail("untyped") as never as Publisher<never>).sink(() => {});
  expect(defects).toEqual([bug, "untyped"]);
});

test("an exception from the value handler cancels, and goes past the sink's own defect handler", () => {
  const defects = captureDefects();
  const source = new ManualSource<number>();
  const own = vi.fn();
  source.sink({ value: throwBug, defect: own, finished: own });
  source.send(1);
  source.send(2);
  expect(source.cancelled).toBe(true);
  expect(own).not.toHaveBeenCalled();
  expect(defects).toEqual([bug]);
});

test("an exception from a completion handler is reported", () => {
  const defects = captureDefects();
  empty().sink({ finished: throwBug });
  fail(1).sink({ failure: throwBug });
  record([], defect(1)).sink({ defect: throwBug });
  expect(defects).toEqual([bug, bug, bug]);
});

test.each(["cancel", "finish", "fail", "abort"])("lets go of its handlers after a %s", async (ending) => {
  const subject = new PassthroughSubject<number, void>();
  const controller = new AbortController();
  const start = () => {
    const captured = {};
    const use = () => captured;
    const held = subject.sink({ value: use, failure: use, finished: use, signal: controller.signal });
    return { held, reference: new WeakRef(captured) };
  };
  const { held, reference } = start();
  expect(await isCollected(reference)).toBe(false);
  if (ending === "cancel") held.cancel();
  if (ending === "finish") subject.finish();
  if (ending === "fail") subject.fail();
  if (ending === "abort") controller.abort();
  expect(await isCollected(reference)).toBe(true);
  held.cancel();
});

test("is not cancelled by the garbage collector", async () => {
  const subject = new PassthroughSubject<number>();
  const values: number[] = [];
  subject.sink((value) => values.push(value));
  expect(await isCollected(new WeakRef({}))).toBe(true);
  subject.send(1);
  expect(values).toEqual([1]);
});

describe("signal", () => {
  test("cancels without a completion", () => {
    const source = new ManualSource();
    const controller = new AbortController();
    const ended = vi.fn();
    source.sink({ signal: controller.signal, finished: ended, defect: ended });
    controller.abort();
    expect(source.cancelled).toBe(true);
    expect(ended).not.toHaveBeenCalled();
  });

  test("stops an endless synchronous source", () => {
    const controller = new AbortController();
    const values: number[] = [];
    range(0, Infinity).sink({
      signal: controller.signal,
      value: (n) => values.push(n) === 3 && controller.abort(),
    });
    expect(values).toEqual([0, 1, 2]);
  });

  test("that is already aborted starts no work", () => {
    const source = new ManualSource();
    const signal = AbortSignal.abort();
    source.sink({ signal });
    expect(source.subscriptions).toBe(0);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("reused for 10,000 subscriptions has one listener, and none once they end", () => {
    const { signal } = new AbortController();
    const subject = new PassthroughSubject();
    const held = Array.from({ length: 10_000 }, () => subject.sink({ signal }));
    just(1).sink({ signal });
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    for (const subscription of held.slice(5000)) subscription.cancel();
    subject.finish();
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

test.each([3, "log"])("refuses %j as its handlers", (handlers) => {
  expect(() => just(1).sink(handlers as never)).toThrow(/^sink: value must be a function, got/);
});

test("refuses an RxJS observer, whose values it would drop", () => {
  const source = new ManualSource();
  expect(() => source.sink({ next() {} } as never)).toThrow(
    new TypeError("sink: value must be a function, got undefined. Rename next to value."),
  );
  expect(source.subscriptions).toBe(0);
});

test("refuses a value handler that is no function", () => {
  const source = new ManualSource();
  expect(() => source.sink({ value: 3 as never })).toThrow(
    new TypeError("sink: value must be a function, got 3"),
  );
  expect(source.subscriptions).toBe(0);
});

test.each(["failure", "finished", "defect"])("refuses a %s handler that is no function", (name) => {
  expect(() => just(1).sink({ [name]: 3 })).toThrow(new TypeError(`sink: ${name} must be a function, got 3`));
});

test.each([
  ["receiveValue", "value"],
  ["receiveCompletion", "finished"],
  ["error", "failure"],
  ["complete", "finished"],
])("refuses a handler named %s, which it would never call", (given, right) => {
  expect(() => just(1).sink({ [given]() {} })).toThrow(`Rename ${given} to ${right}.`);
  expect(() => just(1).sink({ [given]() {}, [right]() {} })).not.toThrow();
});

test("refuses a signal that is none", () => {
  expect(() => just(1).sink({ signal: new AbortController() as never })).toThrow(
    "sink: signal must be an AbortSignal, got object",
  );
});

test("its cancel works detached", () => {
  const source = new ManualSource();
  const { cancel } = source.sink();
  cancel();
  expect(source.cancelled).toBe(true);
});
