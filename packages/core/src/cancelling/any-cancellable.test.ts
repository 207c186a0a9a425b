import { AnyCancellable, CancelBag, never } from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import { expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("runs its clean-up once, also when that cancels again", () => {
  const cleanup = vi.fn(() => cancellable.cancel());
  const cancellable: AnyCancellable = new AnyCancellable(cleanup);
  cancellable.cancel();
  cancellable.cancel();
  expect(cleanup.mock.calls).toEqual([[]]);
});

test("reports an exception from its clean-up", () => {
  const defects = captureDefects();
  new AnyCancellable(() => {
    throw "bug";
  }).cancel();
  expect(defects).toEqual(["bug"]);
});

test("is cancelled at the end of a using block", () => {
  const source = new ManualSource();
  {
    using _ = source.sink();
    expect(source.subscribers).toBe(1);
  }
  expect(source.cancelled).toBe(true);
});

test("store adds it to a set and returns it", () => {
  const set = new Set<AnyCancellable>();
  const cancellable = never().sink();
  expect(cancellable.store(set)).toBe(cancellable);
  expect(set.has(cancellable)).toBe(true);
});

test("refuses a clean-up that is no function", () => {
  expect(() => new AnyCancellable(1 as never)).toThrow(
    "AnyCancellable: cleanup must be a function or a Cancellable, got 1",
  );
});

test("wraps another cancellable, and cancels detached, as a bag does", () => {
  const cleanup = vi.fn();
  const bag = new CancelBag();
  bag.add({ cancel: new AnyCancellable(new AnyCancellable(cleanup)).cancel });
  const { cancel } = bag;
  cancel();
  expect(cleanup).toHaveBeenCalledOnce();
});
