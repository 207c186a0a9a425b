import { deferred, empty, fail, just, range } from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import {
  fireAndForget,
  fireAndForgetIgnoringFailure,
  sinkMaybe,
  sinkSingle,
  toPromise,
  toResult,
} from "@sluice/traits";
import { describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

describe.each([
  ["sinkSingle", sinkSingle],
  ["sinkMaybe", sinkMaybe],
])("%s", (name, sink) => {
  test("calls back once, when the value arrives", () => {
    const source = new ManualSource<undefined>();
    const handle = vi.fn();
    source.pipe(sink(handle));
    source.send(undefined);
    expect(handle).toHaveBeenCalledTimes(1);
    source.finish();
    expect(handle.mock.calls).toEqual([[{ kind: "success", value: undefined }]]);
  });

  test("one step serves many publishers", () => {
    const handle = vi.fn();
    const step = sink(handle);
    just(1).pipe(step);
    fail("offline").pipe(step);
    expect(handle.mock.calls.flat()).toEqual([
      { kind: "success", value: 1 },
      { kind: "failure", error: "offline" },
    ]);
  });

  test("stops by its cancellable or its signal, and starts nothing under an aborted one", () => {
    const source = new ManualSource();
    const controller = new AbortController();
    source.pipe(sink(vi.fn())).cancel();
    source.pipe(sink(vi.fn(), { signal: controller.signal }));
    expect(source.subscribers).toBe(1);
    controller.abort();
    source.pipe(sink(vi.fn(), { signal: controller.signal }));
    expect([source.subscribers, source.subscriptions]).toEqual([0, 2]);
  });

  test("a defect goes to the option, or else to the defect handler, as does an exception from the callback", () => {
    const defects = captureDefects();
    const cause = new Error("bug");
    const bug = () => {
      throw cause;
    };
    const defect = vi.fn();
    deferred(bug).pipe(sink(vi.fn(), { defect }));
    expect([defect.mock.calls, defects]).toEqual([[[cause]], []]);
    deferred(bug).pipe(sink(vi.fn()));
    just(1).pipe(sink(bug));
    expect(defects).toEqual([cause, cause]);
  });

  test("a second value, which the types would refuse, is a defect and not a second call", () => {
    const defects = captureDefects();
    const handle = vi.fn();
    range(0, Infinity).pipe(sink(handle));
    expect(handle).toHaveBeenCalledTimes(1);
    expect(String(defects)).toMatch(new RegExp(`^TraitViolationError: ${name}: .* second value$`));
  });

  test("refuses bad arguments", () => {
    expect(() => sink({} as never)).toThrow(`${name}: handle must be a function, got object`);
    expect(() => sink(vi.fn(), { defect: 1 as never })).toThrow(`${name}: defect must be a function`);
    expect(() => sink(vi.fn(), { signal: new AbortController() as never })).toThrow("must be an AbortSignal");
  });
});

test("no value is a third case for sinkMaybe, and a defect for sinkSingle", () => {
  const defects = captureDefects();
  const handle = vi.fn();
  empty().pipe(sinkMaybe(handle));
  empty().pipe(sinkSingle(handle));
  expect(handle.mock.calls).toEqual([[{ kind: "finished" }]]);
  expect(String(defects)).toMatch("sinkSingle: expected a Single, but the stream finished without a value");
});

test.each(["next", "error", "complete", "receiveValue", "receiveCompletion", "failure"])(
  "a `%s` handler, which would never be called, is refused with the right names",
  (name) => {
    const handlers = { [name]() {} } as never;
    const consumers = [
      sinkSingle,
      sinkMaybe,
      toPromise,
      toResult,
      fireAndForget,
      fireAndForgetIgnoringFailure,
    ];
    const message = new RegExp(`no \`${name}\` handler.*value, failure, finished`);
    for (const consumer of consumers) expect(() => consumer(handlers)).toThrow(message);
    for (const sink of [sinkSingle, sinkMaybe]) expect(() => sink(() => {}, handlers)).toThrow(message);
  },
);
