import { PassthroughSubject, range } from "@sluice/core";
import { probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { map, share } from "../index";
import { Fanout } from "./fanout";

test.each(["oldest", "newest"])(
  "100,000 subscribers join, ask and leave, %s first, without a survey each",
  (order) => {
    const source = new PassthroughSubject();
    const shared = source.pipe(share({ lead: 2 }));
    const { survey } = Fanout.prototype;
    let [surveys, received] = [0, 0];
    Fanout.prototype.survey = function () {
      if (++surveys > 10) throw new Error("too many surveys");
      survey.call(this);
    };
    onTestFinished(() => {
      Fanout.prototype.survey = survey;
    });
    const subscriptions = [];
    const subscriber = {
      receiveSubscription: (subscription) => subscriptions.push(subscription),
      receive: () => void received++,
      receiveCompletion() {},
    };
    for (let n = 0; n < 100_000; n++) shared.subscribe(subscriber);
    if (order === "newest") subscriptions.reverse();
    source.send(1);
    source.send(2);
    for (const subscription of subscriptions) subscription.request(1);
    subscriptions[0].request(1);
    for (const subscription of subscriptions) subscription.cancel();
    expect(received).toBe(100_001);
    expect(surveys).toBeLessThanOrEqual(10);
  },
);

test("under any joins, requests and cancels, upstream is read exactly as far as the lead allows", () => {
  const step = fc.tuple(
    fc.constantFrom("join", "request", "request", "cancel"),
    fc.nat(5),
    fc.integer({ min: 1, max: 9 }),
  );
  const check = (lead, replay, steps) => {
    let read = 0;
    const shared = range(0, Infinity).pipe(
      map((n) => {
        read++;
        return n;
      }),
      share({ lead, replay }),
    );
    const members = [];
    for (const [action, which, demand] of [["join"], ...steps]) {
      const before = read;
      const index = which % members.length;
      if (action === "join")
        members.push({
          out: probe(shared, { demand: 0 }),
          at: read,
          from: Math.max(0, read - replay),
          asked: 0,
        });
      else if (action === "request") {
        members[index].asked += demand;
        members[index].out.request(demand);
      } else if (members.length > 1) members.splice(index, 1)[0].out.cancel();

      const fastest = Math.max(...members.map(({ from, asked }) => from + asked));
      const slowest = Math.min(...members.map(({ at, from, asked }) => Math.max(at, from + asked)));
      expect(read).toBe(Math.max(before, Math.min(fastest, slowest + lead)));
      for (const { out, from, asked } of members) {
        expect(out.values).toEqual(Array.from({ length: Math.min(asked, read - from) }, (_, n) => from + n));
      }
    }
  };
  const steps = fc.array(step, { maxLength: 40, size: "max" });
  fc.assert(fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(4), steps, check), { seed: 1, numRuns: 100 });
});
