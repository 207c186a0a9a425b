import { inspect } from "node:util";
import {
  deferred,
  from,
  just,
  lift,
  named,
  never,
  operator,
  PassthroughSubject,
  Publisher,
  produce,
  Relay,
  range,
  Stage,
  setTracer,
  viewStage,
} from "@sluice/core";
import { append, filter, map, mapAsync, merge, prefix, scan, zip } from "@sluice/operators";
import { describe, expect, onTestFinished, test } from "vitest";

class Pass extends Relay {
  value(value) {
    return this.downstream.receive(value);
  }
}
class Hold extends Stage {
  value(value) {
    this.outlet.send(value);
  }
}
class Mine extends Publisher {
  subscribe(subscriber) {
    subscriber.receiveSubscription({ request() {}, cancel() {} });
  }
}
const pass = (upstream) => lift(upstream, (downstream) => new Pass(downstream));
const hold = (upstream) => produce((downstream) => new Hold(downstream, upstream));

/** The views from `stage` up, along the first inputs. */
function above(stage) {
  const view = viewStage(stage);
  return view ? [view, ...above([...view.inputs][0]?.stage)] : [];
}
const names = (stage) => above(stage).map(({ name }) => name);

function subscribe(publisher, demand) {
  let held: unknown;
  publisher.subscribe({
    receiveSubscription(subscription) {
      held = subscription;
      subscription.request(demand);
    },
    receive() {},
    receiveCompletion() {},
  });
  return held;
}

describe("a publisher logs its chain", () => {
  test.each([
    [range(0, 3).pipe(filter(Boolean), map(String), prefix(1)), "range → filter → map → prefix"],
    [zip(just(1), from([1]).pipe(map(String))).pipe(map(String)), "zip(just, from → map) → map"],
    [new PassthroughSubject().asPublisher().pipe(pass, hold), "PassthroughSubject → custom → custom"],
    [new Mine().pipe(operator("hold", hold)), "Mine → hold"],
    [named("digits", range(0, 10)), "digits"],
  ])("%#", (publisher, chain) => {
    expect(inspect(publisher)).toBe(`Publisher(${chain})`);
  });

  test("and cuts a vast one short", () => {
    const times = (count, step) => Array.from({ length: count }).reduce(step, just(1));
    expect(inspect(times(50_000, (p) => p.pipe(append(just(1))))).length).toBeLessThan(5000);
    expect(inspect(times(60, (p) => merge(p, p))).length).toBeLessThan(5000);
  });
});

describe("a running stage", () => {
  test("has its operator's name, or else its class's", () => {
    const steps = [filter(Boolean), map(String), scan(0, Math.max), pass, hold, operator("mine", hold)];
    expect(names(new Mine().pipe(...steps).sink())).toEqual([
      "sink",
      "mine",
      "Hold",
      "Pass",
      "filter+map+scan",
      "Mine",
    ]);
  });

  test("takes the name of a deferred that made it", () => {
    const each = operator("each", (upstream) => deferred(() => upstream.pipe(map(String))));
    const same = operator("same", (upstream) => deferred(() => upstream));
    expect(names(deferred(never).pipe(same, each).sink())).toEqual(["sink", "each", "never"]);
  });

  test("shows its demand, its queue and its neighbours", () => {
    const subject = new PassthroughSubject<number>();
    const subscription = subscribe(subject.pipe(map(String)), 2);
    subject.send(1);
    expect(above(subscription).map(({ demand }) => demand)).toEqual([1, 1, 1]);
    for (const n of [2, 3, 4]) subject.send(n);
    const [subscriber, mapping, source] = above(subscription);
    expect(source).toMatchObject({ demand: 0, queued: 2, ended: false });
    expect([...source.outputs, ...mapping.outputs]).toEqual([mapping.stage, subscriber.stage]);
  });

  test("shows what it waits for, and what it has asked of each input", () => {
    const calls = mapAsync(() => new Promise(() => {}), { concurrency: 8 });
    const [, zipping] = above(subscribe(zip(range(0, Infinity), range(0, 99).pipe(calls)), 1));
    const inputs = [...zipping.inputs];
    expect(inputs.map(({ outstanding }) => outstanding)).toEqual([0, 256]);
    expect(viewStage(inputs[1].stage).waitingFor).toBe("8 calls that have not returned");
  });

  test("of a subscriber says whether it has asked, and has no inputs after the end", () => {
    const subscription = subscribe(new Mine(), 0);
    expect(viewStage(subscription)).toMatchObject({ asked: false, demand: 0 });
    subscription.request(1);
    expect(viewStage(subscription)).toMatchObject({ asked: true, demand: undefined });
    subscription.cancel();
    expect(above(subscription)).toMatchObject([{ ended: true }]);
  });

  test("is not what anything else is", () => {
    for (const other of [undefined, null, {}, just(1)]) expect(viewStage(other)).toBeUndefined();
  });
});

test("a tracer hears of subscriptions, and has each stage located and counted", () => {
  const running = new Set();
  let sites = 0;
  const tracing = setTracer({
    locate: () => ++sites,
    started: (stage) => running.add(stage),
    ended: (stage) => running.delete(stage),
  });
  onTestFinished(tracing.cancel);
  expect(() => setTracer({ locate() {}, started() {}, ended() {} })).toThrow(/there is a tracer already/);

  const subject = new PassthroughSubject<number>();
  const subscription = subject.pipe(filter(Boolean), map(String), hold).sink();
  for (const n of [0, 1, 2]) subject.send(n);
  expect([...running]).toEqual([subscription]);
  expect(above(subscription).map(({ name, passed }) => [name, passed])).toEqual([
    ["sink", 2],
    ["Hold", 2],
    ["map", 2],
    ["filter", 2],
    ["PassthroughSubject", 3],
  ]);
  expect(above(subscription).map(({ site }) => site)).toEqual([5, 4, 3, 2, 1]);
  subject.finish();
  expect(running.size).toBe(0);
});
