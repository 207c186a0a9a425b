import {
  CurrentValueSubject,
  defect,
  finished,
  from,
  PassthroughSubject,
  type Publisher,
  ReplaySubject,
  record,
  type Subject,
} from "@sluice/core";
import { ManualSource, type Probe, probe } from "@sluice/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { isCollected } from "../../../../test/support/gc";

describe.each<[string, () => Subject<number, string>, number[]]>([
  ["PassthroughSubject", () => new PassthroughSubject(), []],
  ["CurrentValueSubject", () => new CurrentValueSubject(0), [0]],
  ["ReplaySubject", () => new ReplaySubject(1), []],
])("%s", (_, make, initial) => {
  test("a value sent from a handler waits its turn, and subscribers are served in order", () => {
    const subject = make();
    const log: string[] = [];
    for (const name of ["A", "B"]) {
      probe(subject, {
        receive(value) {
          if (value > 0) log.push(name + value);
          if (name === "A" && value === 1) subject.send(2);
        },
      });
    }
    subject.send(1);
    expect(log).toEqual(["A1", "B1", "A2", "B2"]);
  });

  test("a finish from a handler follows the values sent before it", () => {
    const subject = make();
    probe(subject, {
      receive(value) {
        if (value !== 1) return;
        subject.send(2);
        subject.finish();
        subject.send(3);
      },
    });
    const other = probe(subject);
    subject.send(1);
    expect([other.values, other.completion]).toEqual([[...initial, 1, 2], finished]);
  });

  test("100,000 sends, each from the handler of the last, run in constant stack", () => {
    const subject = make();
    const subscriber = probe(subject, { receive: (n) => (n > 0 && n < 100_000 ? subject.send(n + 1) : 0) });
    subject.send(1);
    expect(subscriber.values.at(-1)).toBe(100_000);
  });

  test("when one handler throws, the other gets everything and the exception is reported once", () => {
    const defects = captureDefects();
    const subject = make();
    subject.sink({
      value(value) {
        if (value > 0) throw "bug";
      },
      failure() {},
    });
    const other = probe(subject);
    from([1, 2]).subscribe(subject);
    expect([other.values, other.completion, defects]).toEqual([[...initial, 1, 2], finished, ["bug"]]);
  });

  test("a subscriber that an earlier one cancels does not get the value under way", () => {
    const subject = make();
    probe(subject, { receive: (value) => (value === 1 ? victim.cancel() : 0) });
    const victim = probe(subject);
    const last = probe(subject);
    subject.send(1);
    expect([victim.values, last.values]).toEqual([initial, [...initial, 1]]);
  });

  test("send, finish and fail work detached, and only the first ending counts", () => {
    const subject = make();
    const subscriber = probe(subject);
    const { send, finish, fail: cut } = subject;
    send(1);
    cut("cut");
    send(2);
    finish();
    expect(subscriber.values).toEqual([...initial, 1]);
    expect(subscriber.completion).toEqual({ kind: "failure", error: "cut" });
    expect(probe(subject).completion).toEqual(subscriber.completion);
  });

  test("asPublisher is the same stream with no way to send", () => {
    const subject = make();
    const publisher = subject.asPublisher();
    const subscriber = probe(publisher);
    subject.send(1);
    expect(subscriber.values).toEqual([...initial, 1]);
    expect(["send", "finish", "fail", "value"].filter((name) => name in publisher)).toEqual([]);
  });

  test("cancelling a feed leaves it open, and its end cancels the other feeds", () => {
    const subject = make();
    const subscriber = probe(subject);
    const feed = () => new ManualSource<number, string>();
    const [dropped, failing, other, late] = [feed(), feed(), feed(), feed()] as const;
    (dropped as Publisher<number, string>).subscribe(subject).cancel();
    failing.subscribe(subject);
    other.subscribe(subject);
    other.send(1);
    failing.fail("cut");
    late.subscribe(subject);
    expect([dropped, other, late].map((each) => each.cancelled)).toEqual([true, true, true]);
    expect(other.requests).toEqual([Infinity]);
    expect(subscriber.values).toEqual([...initial, 1]);
    expect(subscriber.completion).toEqual({ kind: "failure", error: "cut" });
  });

  test.each([0, 2])("a feed's defect that none of %d subscribers takes is reported once", (count) => {
    const defects = captureDefects();
    const subject = make();
    for (let index = 0; index < count; index++) subject.sink({ failure() {} });
    record<number>([], defect("bug")).subscribe(subject);
    expect(defects).toEqual(["bug"]);
  });
});

test.each(["oldest", "newest"])("100,000 subscribers cancel, the %s first", (order) => {
  const subject = new PassthroughSubject();
  let received = 0;
  const count = () => received++;
  const subscriptions = Array.from({ length: 100_000 }, () => subject.sink(count));
  subject.send();
  if (order === "newest") subscriptions.reverse();
  for (const subscription of subscriptions.slice(0, -1)) subscription.cancel();
  for (let index = 0; index < 100_000; index++) subject.send();
  expect(received).toBe(200_000);
});

test("handlers that keep subscribing anew and sending leave no trail of empty places", () => {
  const subject = new PassthroughSubject<number>();
  const { outlets } = subject._hub as unknown as { outlets: unknown[] };
  const seen: number[] = [];
  let mostPlaces = 0;
  const listenOnce = () =>
    probe(subject, {
      receive(value, self) {
        seen.push(value);
        mostPlaces = Math.max(mostPlaces, outlets.length);
        self.cancel();
        listenOnce();
        if (value < 999) subject.send(value + 1);
      },
    });
  listenOnce();
  subject.send(0);
  expect(seen).toEqual(Array.from({ length: 1000 }, (_, index) => index));
  expect(mostPlaces).toBeLessThan(4);
});

test.each(["send", "finish", "fail"])(
  "a subclass whose %s method would never be called is refused",
  (name) => {
    class Logged extends PassthroughSubject {}
    expect(new Logged()).toBeInstanceOf(PassthroughSubject);
    Object.defineProperty(Logged.prototype, name, { value() {}, writable: true });
    expect(() => new Logged()).toThrow("Logged: a method cannot override");
  },
);

test("a living subject lets go of a cancelled subscriber's queue", async () => {
  const subject = new PassthroughSubject<object>();
  const subscriber = probe(subject, { demand: 0 });
  const reference = new WeakRef({});
  subject.send(reference.deref() as object);
  expect(await isCollected(reference)).toBe(false);
  subscriber.cancel();
  expect(await isCollected(reference)).toBe(true);
  subject.finish();
});

test("whatever handlers do, each subscriber sees exactly what was sent while it was subscribed", () => {
  const action = fc.tuple(fc.constantFrom("send", "send", "subscribe", "cancel"), fc.nat(9), fc.boolean());
  const property = fc.property(fc.array(action, { maxLength: 60, size: "max" }), (actions) => {
    const subject = new PassthroughSubject<number>();
    const members: { subscriber: Probe<number>; owed: number[]; seenAtCancel?: number }[] = [];
    const script = [...actions];
    const step = () => {
      const [kind, index] = script.shift() as (typeof actions)[number];
      const member = members[index % members.length];
      if (kind === "send") {
        const value = script.length;
        for (const { owed } of members) owed.push(value);
        subject.send(value);
      } else if (kind === "subscribe") {
        const receive = () => {
          while (script[0]?.[2]) step();
        };
        members.push({ subscriber: probe(subject, { receive }), owed: [] });
      } else if (member) {
        member.subscriber.cancel();
        member.seenAtCancel ??= member.subscriber.values.length;
      }
    };
    while (script.length > 0) step();
    for (const { subscriber, owed, seenAtCancel } of members) {
      expect(subscriber.values).toEqual(owed.slice(0, seenAtCancel));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
