import { setImmediate } from "node:timers/promises";
import {
  always,
  create,
  defect,
  deferred,
  finished,
  from,
  fromAsyncIterable,
  fromPromise,
  future,
  just,
  type Publisher,
  ReplaySubject,
  range,
  record,
  type Subscriber,
  type Subscription,
} from "@sluice/core";
import { probe } from "@sluice/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../test/support/defects";
import { isCollected } from "../../../test/support/gc";

const VALUES = [0, undefined, null, "", 4];

/** Each kind of subscription in this package, set to give `VALUES` and finish. */
const sources: Record<string, () => Publisher<unknown, unknown>> = {
  "an array": () => from(VALUES),
  "an iterator": () => from(new Set(VALUES)),
  record: () => record(VALUES),
  deferred: () => deferred(() => from(VALUES)),
  create: () =>
    create((emitter) => {
      for (const value of VALUES) emitter.send(value);
      emitter.finish();
    }),
  fromAsyncIterable: () =>
    fromAsyncIterable(async function* () {
      yield* VALUES;
    }),
  ReplaySubject: () => {
    const subject = new ReplaySubject<unknown>(5);
    from(VALUES).subscribe(subject);
    return subject;
  },
};

describe.each(Object.entries(sources))("the rules, on %s", (_, make) => {
  test("the subscription comes first and once, then the values, then one completion", async () => {
    const log: unknown[] = [];
    let held: Subscription | undefined;
    make().subscribe({
      receiveSubscription(subscription) {
        log.push("subscription");
        held = subscription;
        subscription.request(Infinity);
      },
      receive(value) {
        log.push(value);
        return 0;
      },
      receiveCompletion: (completion) => log.push(completion),
    });
    await setImmediate();
    held?.request(1);
    held?.cancel();
    await setImmediate();
    expect(log).toEqual(["subscription", ...VALUES, finished]);
  });

  test("values match the requests plus the numbers that receive returns", async () => {
    const demands = fc.array(fc.nat(2), { maxLength: 5 });
    const property = fc.asyncProperty(demands, demands, async (requests, returns) => {
      let granted = 0;
      const replies = [...returns];
      const subscriber = probe(make(), {
        demand: 0,
        receive() {
          const more = replies.shift() ?? 0;
          granted += more;
          return more;
        },
      });
      for (const demand of [0, ...requests]) {
        granted += demand;
        subscriber.request(demand);
        await setImmediate();
        expect(subscriber.values).toEqual(VALUES.slice(0, granted));
        if (granted < VALUES.length) expect(subscriber.completion).toBeUndefined();
        if (granted > VALUES.length) expect(subscriber.completion).toEqual(finished);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("sums of demand saturate", async () => {
    const subscriber = probe(make(), { demand: Number.MAX_VALUE, receive: () => Number.MAX_VALUE });
    await setImmediate();
    expect([subscriber.values, subscriber.completion]).toEqual([VALUES, finished]);
  });

  test.each([-1, 0.5, NaN, -Infinity])(
    "request(%d) throws at the caller and harms nothing",
    async (demand) => {
      const values: unknown[] = [];
      let held!: Subscription;
      make().subscribe({
        receiveSubscription(subscription) {
          held = subscription;
        },
        receive(value) {
          values.push(value);
          return 0;
        },
        receiveCompletion() {},
      });
      expect(() => held.request(demand)).toThrow(RangeError);
      held.request(2);
      await setImmediate();
      expect(values).toEqual(VALUES.slice(0, 2));
    },
  );

  test.each([-1, 0.5, NaN, "1"])("returning %j from receive is a defect", async (demand) => {
    const receive = vi.fn(() => demand as number);
    const receiveCompletion = vi.fn();
    make().subscribe({ receiveSubscription: (s) => s.request(3), receive, receiveCompletion });
    await setImmediate();
    expect(receive).toHaveBeenCalledOnce();
    expect(receiveCompletion.mock.calls).toEqual([[defect(expect.any(RangeError))]]);
  });

  test("returning undefined from receive counts as 0", async () => {
    const receive = vi.fn();
    const receiveCompletion = vi.fn();
    make().subscribe({ receiveSubscription: (s) => s.request(2), receive, receiveCompletion });
    await setImmediate();
    expect(receive).toHaveBeenCalledTimes(2);
    expect(receiveCompletion).not.toHaveBeenCalled();
  });

  test("a request inside receive only adds demand", async () => {
    const subscriber = probe(make(), { demand: 1, receive: (_, self) => self.request(1) });
    await setImmediate();
    expect([subscriber.values, subscriber.completion]).toEqual([VALUES, finished]);
  });

  test.each([0, 1, 4, 5])("nothing follows a cancel after %d values", async (count) => {
    const log: unknown[] = [];
    let held: Subscription;
    const cancelIfDue = () => {
      if (log.length !== count) return;
      held.cancel();
      held.cancel();
    };
    make().subscribe({
      receiveSubscription(subscription) {
        held = subscription;
        cancelIfDue();
        subscription.request(Infinity);
      },
      receive(value) {
        log.push(value);
        cancelIfDue();
        return 1;
      },
      receiveCompletion: (completion) => log.push(completion),
    });
    await setImmediate();
    expect(log).toEqual(VALUES.slice(0, count));
  });

  test.each(["receiveSubscription", "receive", "receiveCompletion"])(
    "an exception from %s is reported once, and nothing follows it",
    async (thrower) => {
      const defects = captureDefects();
      const calls: string[] = [];
      const enter = (name: string) => {
        calls.push(name);
        if (name === thrower) throw name;
        return 0;
      };
      make().subscribe({
        receiveSubscription: (s) => s.request(enter("receiveSubscription") + 9),
        receive: () => enter("receive"),
        receiveCompletion: () => enter("receiveCompletion"),
      });
      await setImmediate();
      expect(defects).toEqual([thrower]);
      expect(calls.indexOf(thrower)).toBe(calls.length - 1);
    },
  );
});

describe.each<[string, () => Publisher<unknown>]>([
  ["always", () => always(1)],
  ["range", () => range(0, Infinity)],
  [
    "a generator",
    () =>
      from(
        (function* () {
          for (;;) yield 1;
        })(),
      ),
  ],
  [
    "create",
    () =>
      create((emitter) => {
        while (!emitter.signal.aborted) emitter.send(1);
      }),
  ],
])("an endless synchronous source: %s", (_, make) => {
  test.each([1, Infinity])("runs in constant stack and stops on cancel, under a demand of %d", (demand) => {
    const subscriber = probe(make(), {
      demand,
      receive: (_, self) => (self.values.length < 50_000 ? self.request(1) : self.cancel()),
    });
    expect(subscriber.values.length).toBe(50_000);
    expect(subscriber.completion).toBeUndefined();
  });
});

describe("a subscription that has ended and is still held", () => {
  const holders: Record<string, (payload: object) => Publisher<unknown, unknown>> = {
    just: (payload) => just(payload),
    from: (payload) => from([payload, payload]),
    fromPromise: (payload) => fromPromise(async () => payload),
    future: (payload) => future((resolve) => resolve(payload)),
    create: (payload) =>
      create((emitter) => {
        emitter.send(payload);
        emitter.send(payload);
        emitter.finish();
      }),
  };

  function subscribeAndEnd(make: (payload: object) => Publisher<unknown, unknown>, ending: string) {
    const payload = {};
    const held: Subscription[] = [];
    const subscriber: Subscriber<unknown, unknown> = {
      receiveSubscription: (subscription) => held.push(subscription),
      receive: () => 0,
      receiveCompletion() {},
    };
    make(payload).subscribe(subscriber);
    if (ending === "cancel") held[0]?.cancel();
    else held[0]?.request(Infinity);
    return { held, references: [new WeakRef(payload), new WeakRef(subscriber)] };
  }

  test.each(["cancel", "finish"])(
    "lets its subscriber and values be collected after a %s",
    async (ending) => {
      const ended = Object.values(holders).map((make) => subscribeAndEnd(make, ending));
      for (const { held, references } of ended) {
        for (const reference of references) expect(await isCollected(reference)).toBe(true);
        expect(held).toHaveLength(1);
      }
    },
  );
});
