import { getEventListeners } from "node:events";
import { onAbort } from "@sluice/core";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("calls the listeners that have not stopped, even if one throws", () => {
  const defects = captureDefects();
  const controller = new AbortController();
  const [stopped, kept] = [vi.fn(), vi.fn()];
  onAbort(controller.signal, () => {
    throw "bug";
  });
  onAbort(controller.signal, stopped)();
  onAbort(controller.signal, kept);
  controller.abort();
  expect([stopped.mock.calls, kept.mock.calls, defects]).toEqual([[], [[]], ["bug"]]);
});

test("leaves no event listener, and can use the signal again", () => {
  const controller = new AbortController();
  const listener = vi.fn();
  onAbort(controller.signal, listener)();
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  onAbort(controller.signal, listener);
  controller.abort();
  expect(listener).toHaveBeenCalledOnce();
});
