import {
  defect,
  fail,
  finished,
  Inlet,
  just,
  Publisher,
  type Receiver,
  record,
  type Subscriber,
} from "@sluice/core";
import { collect, concatMap } from "@sluice/operators";
import { ManualSource, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

function open(receiver: Partial<Receiver<number, string>> = {}) {
  const outlet = { complete: vi.fn(), wake: vi.fn() };
  const inlet = new Inlet<number, string>(outlet, { value() {}, completion() {}, ...receiver });
  return { outlet, inlet, source: new ManualSource<number, string>() };
}

test("agrees with a model: it asks for just the shortfall, before and after it is connected", () => {
  const target = fc.oneof({ weight: 9, arbitrary: fc.nat(5) }, fc.constant(Infinity));
  const step = fc.oneof(target, fc.constantFrom("send" as const, "connect" as const));
  const property = fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
    const { outlet, inlet, source } = open();
    let outstanding = 0;
    let wakes = 0;
    for (const action of steps) {
      if (typeof action === "number") {
        inlet.topUp(action);
        outstanding = Math.max(outstanding, action);
      } else if (source.subscriptions === 0) {
        if (action === "connect") inlet.connect(source);
      } else if (outstanding > 0) {
        source.send(1);
        if (--outstanding === 0) wakes++;
      }
      expect(inlet.outstanding).toBe(outstanding);
      expect(source.demand).toBe(source.subscriptions ? outstanding : 0);
      expect(outlet.wake).toHaveBeenCalledTimes(wakes);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("a cancel closes it, before or after it is connected", () => {
  const { inlet, source } = open();
  inlet.connect(source);
  expect(inlet.closed).toBe(false);
  inlet.cancel();
  inlet.connect(source);
  expect([inlet.closed, source.cancelled, source.subscriptions]).toEqual([true, true, 1]);
});

test("a failure goes to the receiver, and a defect straight to the outlet", () => {
  const completion = vi.fn();
  const failing = open({ completion });
  const broken = open({ completion });
  failing.inlet.connect(fail("cut"));
  broken.inlet.connect(record([], defect("bug")));
  expect(completion.mock.calls).toEqual([[{ kind: "failure", error: "cut" }]]);
  expect(failing.outlet.complete).not.toHaveBeenCalled();
  expect(broken.outlet.complete.mock.calls).toEqual([[defect("bug")]]);
});

test.each(["value", "completion"])("an exception from the receiver's %s is the outlet's defect", (method) => {
  const { outlet, inlet } = open({
    [method]() {
      throw "bug";
    },
  });
  inlet.topUp(1);
  inlet.connect(just(1));
  expect(outlet.complete.mock.calls).toEqual([[defect("bug")]]);
});

/** Sends two values and the finish, whatever was asked for. */
class Pushy extends Publisher<number> {
  constructor(private readonly subscription?: { request(): void; cancel(): void }) {
    super();
  }

  subscribe(subscriber: Subscriber<number>) {
    if (this.subscription) subscriber.receiveSubscription(this.subscription);
    subscriber.receive(1);
    subscriber.receive(2);
    subscriber.receiveCompletion(finished);
  }
}

const breach = (what: string) => defect(expect.objectContaining({ message: expect.stringContaining(what) }));

test("a value that was not requested is a defect, and does not displace another", () => {
  const cancel = vi.fn();
  const inner = new ManualSource<number>();
  const subscriber = probe(new Pushy({ request() {}, cancel }).pipe(concatMap(() => inner)));
  expect(subscriber.completion).toEqual(breach("a value that was not requested"));
  expect([cancel.mock.calls.length, inner.subscriptions, inner.subscribers]).toEqual([1, 1, 0]);
});

test("a value before the subscription is a defect, and is not lost silently", () => {
  const subscriber = probe(new Pushy().pipe(collect()));
  expect([subscriber.values, subscriber.completion]).toEqual([
    [],
    breach("before it called receiveSubscription"),
  ]);
});
