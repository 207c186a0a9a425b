import {
  defect,
  discardCompletion,
  finished,
  reportDefect,
  runCleanup,
  setDefectHandler,
} from "@sluice/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

/** The exceptions that `action` leaves to be thrown from microtasks. */
function uncaughtFrom(action: () => void): unknown[] {
  const queued = vi.spyOn(globalThis, "queueMicrotask").mockImplementation(() => {});
  onTestFinished(() => queued.mockRestore());
  action();
  return queued.mock.calls.flatMap(([task]) => {
    try {
      task();
      return [];
    } catch (cause) {
      return [cause];
    }
  });
}

test("by default a defect is an uncaught exception, outside the caller's stack", () => {
  expect(uncaughtFrom(() => reportDefect("bug"))).toEqual(["bug"]);
});

test("so is an exception from the handler", () => {
  const previous = setDefectHandler(() => {
    throw "worse";
  });
  onTestFinished(() => void setDefectHandler(previous));
  expect(uncaughtFrom(() => reportDefect("bug"))).toEqual(["worse"]);
});

test("setDefectHandler returns the previous handler, and refuses what is no function", () => {
  const handler = () => {};
  expect(setDefectHandler(setDefectHandler(handler))).toBe(handler);
  expect(() => setDefectHandler(null as never)).toThrow(
    "setDefectHandler: handler must be a function, got null",
  );
});

test("discardCompletion reports only a defect, and each only once", () => {
  const defects = captureDefects();
  const shared = defect("bug");
  for (const completion of [
    finished,
    { kind: "failure", error: 1 } as const,
    shared,
    shared,
    defect("bug"),
  ]) {
    discardCompletion(completion);
  }
  expect(defects).toEqual(["bug", "bug"]);
});

test("runCleanup reports an exception", () => {
  const defects = captureDefects();
  runCleanup(() => {
    throw "bug";
  });
  expect(defects).toEqual(["bug"]);
});
