import { setImmediate } from "node:timers/promises";
import { never, type Subscription } from "@sluice/core";
import { expect, test, vi } from "vitest";

test("gives a subscription and nothing else", async () => {
  const subscriber = {
    receiveSubscription: vi.fn((subscription: Subscription) => subscription.request(Infinity)),
    receive: vi.fn(),
    receiveCompletion: vi.fn(),
  };
  never().subscribe(subscriber);
  await setImmediate();
  expect(Object.values(subscriber).map((method) => method.mock.calls.length)).toEqual([1, 0, 0]);
});
