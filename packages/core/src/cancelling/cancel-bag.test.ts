import { AnyCancellable, CancelBag, just, never, PassthroughSubject } from "@sluice/core";
import { ManualSource } from "@sluice/testing";
import { expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";

test("cancels each member once, in order, even if one throws", () => {
  const defects = captureDefects();
  const log: string[] = [];
  const bag = new CancelBag();
  const first = { cancel: () => log.push("first") };
  bag.add(first);
  bag.add(first);
  bag.add({
    cancel() {
      bag.cancel();
      throw "bug";
    },
  });
  bag.add(new AnyCancellable(() => log.push("last")));
  expect(bag.size).toBe(3);
  bag.cancel();
  bag.cancel();
  expect([log, defects, bag.size]).toEqual([["first", "last"], ["bug"], 0]);
});

test("forgets subscriptions that ended, by any route and in every bag", () => {
  const bags = [new CancelBag(), new CancelBag()];
  const finishing = new PassthroughSubject();
  const failing = new PassthroughSubject<void, void>();
  const cancelled = never().sink();
  for (const member of [just(1).sink(), finishing.sink(), failing.sink({ failure() {} }), cancelled]) {
    for (const bag of bags) member.store(bag);
  }
  expect(bags.map((bag) => bag.size)).toEqual([3, 3]);
  finishing.finish();
  failing.fail();
  cancelled.cancel();
  expect(bags.map((bag) => bag.size)).toEqual([0, 0]);
});

test("cancels at once what is added during or after its cancellation", () => {
  const source = new ManualSource();
  const bag = new CancelBag();
  bag.add({ cancel: () => source.sink().store(bag) });
  bag.cancel();
  source.sink().store(bag);
  expect([source.subscriptions, source.subscribers, bag.size]).toEqual([2, 0, 0]);
});

test("is cancelled at the end of a using block, with the bags in it", () => {
  const source = new ManualSource();
  {
    using outer = new CancelBag();
    const inner = new CancelBag();
    outer.add(inner);
    source.sink().store(inner);
  }
  expect(source.cancelled).toBe(true);
});

test.each([undefined, () => {}, { unsubscribe() {} }])("refuses what cannot be cancelled", (member) => {
  expect(() => new CancelBag().add(member as never)).toThrow(/^CancelBag.add: cancellable must be/);
});
