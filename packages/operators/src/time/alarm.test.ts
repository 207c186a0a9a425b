import { finished, just, PassthroughSubject, range } from "@sluice/core";
import { immediateScheduler } from "@sluice/schedulers";
import { probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import { isCollected } from "../../../../test/support/gc";
import { countingScheduler, inlineScheduler } from "../../../../test/support/schedulers";
import { collectByTime, debounce, delay, receiveOn, subscribeOn, throttle, timeout } from "../index";

const operators = {
  delay: (scheduler) => delay(0, { scheduler }),
  receiveOn,
  subscribeOn,
};

for (const [kind, scheduler] of Object.entries({
  inline: inlineScheduler,
  trampolined: immediateScheduler,
})) {
  test.each(Object.keys(operators))(`%s runs in constant stack on a scheduler that is ${kind}`, (name) => {
    for (const demand of [1, Infinity]) {
      const out = probe(range(0, 30_000).pipe(operators[name](scheduler)), { demand, receive: () => 1 });
      expect([out.values.length, out.completion]).toEqual([30_000, finished]);
      expect(out.values.every((value, index) => value === index)).toBe(true);
    }
  });
}

test.each([debounce, throttle, collectByTime])(
  "%o passes each value if every wait is over at once",
  (operator) => {
    const out = probe(range(0, 3).pipe(operator(10, { scheduler: inlineScheduler })));
    expect([out.values.flat(), out.completion]).toEqual([[0, 1, 2], finished]);
  },
);

test.each([delay, debounce, throttle, timeout, collectByTime])("%o needs no timer per value", (operator) => {
  const clock = new TestScheduler();
  const scheduler = countingScheduler(clock);
  const source = new PassthroughSubject();
  probe(source.pipe(operator(100, { scheduler })));
  for (let n = 0; n < 1000; n++) {
    source.send(n);
    if (n % 100 === 0) clock.advance(1);
  }
  expect(scheduler.scheduled).toBeLessThan(3);
});

test.each([delay, debounce, throttle, collectByTime])(
  "cancelling %o frees its timers and values",
  async (operator) => {
    const [scheduler, source] = [new TestScheduler(), new PassthroughSubject()];
    let subscription: unknown;
    source.pipe(operator(100, { scheduler })).subscribe({
      receiveSubscription(given) {
        subscription = given;
        given.request(5);
      },
      receive: () => 0,
      receiveCompletion() {},
    });
    source.send(0);
    const held = new WeakRef({});
    source.send(held.deref());
    subscription.cancel();
    expect([scheduler.pending, await isCollected(held)]).toEqual([0, true]);
  },
);

test("an exception from the scheduler is the stream's defect", () => {
  const scheduler = {
    now: () => 0,
    schedule() {
      throw "closed";
    },
  };
  expect(probe(just(1).pipe(receiveOn(scheduler))).completion).toEqual({ kind: "defect", cause: "closed" });
});
