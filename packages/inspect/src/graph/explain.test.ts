import {
  AnyCancellable,
  CancelBag,
  deferred,
  just,
  named,
  never,
  PassthroughSubject,
  Producer,
  Publisher,
  produce,
  range,
  Stage,
} from "@sluice/core";
import { explain, snapshot, trace } from "@sluice/inspect";
import {
  combineLatest,
  filter,
  flatMap,
  groupBy,
  makeConnectable,
  map,
  mapAsync,
  merge,
  multicast,
  share,
  timeout,
  zip,
} from "@sluice/operators";
import { expose, fromPort } from "@sluice/platform";
import { probe, TestScheduler } from "@sluice/testing";
import { asOperation, makeOperation, OperationQueue, sinkMaybe, sinkSingle } from "@sluice/traits";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hang, subscribe } from "../../test/support";

const reason = (cancellable) => explain(cancellable).split("\n").at(-1);
const subject = (name = "clicks") => named(name, new PassthroughSubject<number>());
const SILENT = "Reason: clicks waits for a first value: nobody has sent one.";

describe("the last line names", () => {
  test("a subscriber that never asked, after the values that wait for it", () => {
    const clicks = subject();
    const subscription = subscribe(clicks.pipe(map(String)), 0);
    clicks.send(1);
    expect(explain(subscription).split("\n")).toEqual([
      "clicks → map → subscriber",
      "  clicks holds 1 value.",
      "Reason: subscriber has never asked for a value: it has to call request(n) on its subscription.",
    ]);
  });

  test("a subscriber that has stopped asking", () => {
    expect(reason(subscribe(range(0, 9), 3))).toMatch(/subscriber has had all that it asked for/);
  });

  test("the calls of mapAsync, also while it waits for upstream too", () => {
    const calls = mapAsync(hang, { concurrency: 8 });
    expect(reason(range(0, 99).pipe(calls).sink())).toBe(
      "Reason: mapAsync waits for 8 calls that have not returned.",
    );
    const clicks = subject();
    const subscription = clicks.pipe(calls).sink();
    expect(reason(subscription)).toBe(SILENT);
    clicks.send(1);
    expect(reason(subscription)).toMatch(/mapAsync waits for 1 call that has not returned/);
  });

  test("the subscriber and not the calls, if they would have nowhere to go", async () => {
    const subscription = subscribe(
      range(0, 99).pipe(mapAsync((n) => (n ? hang() : Promise.resolve()), { concurrency: 8 })),
      1,
    );
    await vi.waitFor(() => expect(reason(subscription)).toMatch(/^Reason: subscriber/));
  });

  test("the source behind a timeout", () => {
    expect(
      reason(
        subject()
          .pipe(timeout(50, { scheduler: new TestScheduler() }))
          .sink(),
      ),
    ).toBe(SILENT);
  });

  test("the empty lane of a zip", () => {
    const text = explain(zip(range(0, Infinity), subject().pipe(map(String))).sink());
    expect(text).toContain("zip holds 256 values from its other inputs, and waits for one from map.");
    expect(text.endsWith(SILENT)).toBe(true);
  });

  test("the input of combineLatest that has sent nothing", () => {
    const busy = subject("busy");
    const subscription = combineLatest(busy, subject()).sink();
    busy.send(1);
    expect(reason(subscription)).toBe(SILENT);
  });

  test("the slow branch of a share, in another subscription", () => {
    const shared = range(0, Infinity).pipe(share({ lead: 10 }));
    subscribe(shared.pipe(mapAsync(hang)), 1);
    const text = explain(shared.sink());
    expect(text).toContain("share waits for a branch that is 10 values behind.");
    expect(text).toMatch(/Reason: mapAsync waits for 1 call that has not returned.$/);
  });

  test("the operation that holds the slot of a queue", () => {
    const queue = new OperationQueue({ concurrency: 1 });
    named("upload", never()).pipe(asOperation(queue)).sink();
    const text = explain(just(1).pipe(asOperation(queue)).sink());
    expect(text).toContain("waits for a free slot in an OperationQueue");
    expect(text).toMatch(/Reason: upload /);
  });

  test("the source of a groupBy, and not its groups", () => {
    const clicks = subject();
    const subscription = clicks
      .pipe(
        map(Number),
        map(Number),
        groupBy(
          (n) => n,
          (group) => group,
        ),
      )
      .sink();
    for (const n of [1, 2, 3]) clicks.send(n);
    expect(reason(subscription)).toBe("Reason: clicks waits for the next value to be sent to it.");
  });

  test("a connection that was never made", () => {
    expect(reason(just(1).pipe(makeConnectable()).sink())).toMatch(/waits for a call to connect\(\)/);
  });

  test("the body of a for await", async () => {
    using tracing = trace();
    for await (const _ of range(0, 9)) {
      expect(reason(tracing)).toMatch(/for await \(.*explain.test.ts:.*the body of the loop is still busy/);
      break;
    }
  });

  test("hand-written parts that break their duties", () => {
    class Mute extends Publisher {
      subscribe(subscriber) {
        subscriber.receiveSubscription({ request() {}, cancel() {} });
      }
    }
    class Deaf extends Publisher {
      subscribe() {}
    }
    class Lazy extends Stage {
      pull() {}
      value() {}
    }
    expect(reason(new Mute().pipe(map(String)).sink())).toMatch(
      /Mute has been asked for a value, and has neither/,
    );
    expect(reason(new Deaf().sink())).toMatch(/has not called receiveSubscription/);
    expect(reason(produce((downstream) => new Lazy(downstream, range(0, 9))).sink())).toMatch(
      /Lazy .* asks its input for none/,
    );
  });

  test("a circle", () => {
    const outlets = [];
    class Waiting extends Producer {
      reportStatus() {
        return { waitingFor: "the other", blockedBy: outlets.filter((outlet) => outlet !== this.outlet) };
      }
      begin() {
        outlets.push(this.outlet);
      }
    }
    const waiting = (name) =>
      named(
        name,
        produce((downstream) => new Waiting(downstream)),
      );
    const subscription = merge(waiting("a"), waiting("b")).sink();
    expect(reason(subscription)).toBe("Reason: a waits for itself, through b.");
    expect(snapshot(subscription).stages).toHaveLength(4);
  });
});

test("under a trace it tells of a filter that lets nothing through", () => {
  using _ = trace();
  const clicks = subject();
  const subscription = clicks.pipe(filter(() => false)).sink();
  for (const n of [1, 2, 3]) clicks.send(n);
  expect(explain(subscription)).toMatch(/filter \(.*\) has taken 3 values and sent none/);
});

describe("takes", () => {
  const inBag = (cancellable) => {
    const bag = new CancelBag();
    bag.add({ cancel() {} });
    bag.add(cancellable);
    return bag;
  };
  test.each(
    Object.entries({
      sink: (source) => source.sink(),
      assign: (source) => source.assign({ n: 0 }, "n"),
      subscription: (source) => subscribe(source, 1),
      feed: (source) => source.subscribe(new PassthroughSubject()),
      sinkSingle: (source) => source.pipe(sinkSingle(() => {})),
      sinkMaybe: (source) => source.pipe(sinkMaybe(() => {})),
      connection: (source) => source.pipe(makeConnectable()).connect(),
      multicast: (source) => source.pipe(multicast(() => new PassthroughSubject())).connect(),
      probe: (source) => probe(source),
      wrapper: (source) => new AnyCancellable(new AnyCancellable(source.sink())),
      bag: (source) => inBag(inBag(source.sink())),
      operation(source) {
        const operation = source.pipe(makeOperation());
        new OperationQueue().add(operation);
        return operation;
      },
    }),
  )("%s, and says when it has ended", (name, start) => {
    const cancellable = start(subject());
    expect(reason(cancellable)).toBe(SILENT);
    expect(snapshot(cancellable).stages[0].name).toBe("clicks");
    cancellable.cancel();
    expect(explain(cancellable), name).toMatch(/has ended/);
    expect(snapshot(cancellable)).toMatchObject({ ended: true, stages: [] });
  });

  test("what expose returned", async () => {
    const { port1, port2 } = new MessageChannel();
    onTestFinished(() => port1.close());
    using exposed = expose(subject(), port1);
    using _ = fromPort(port2).sink({ failure() {} });
    await vi.waitFor(() => expect(reason(exposed)).toBe(SILENT));
  });

  test("a connection whose subscriber is slow", () => {
    const numbers = range(0, Infinity).pipe(makeConnectable());
    subscribe(numbers, 2);
    expect(reason(numbers.connect())).toMatch(/subscriber has had all/);
  });

  test.each(
    [
      [undefined, /cancellable must be what sink returned.*got undefined/],
      [just(1), /a publisher does not run/],
      [new AnyCancellable(() => {}), /holds no pipeline/],
      [new TestScheduler().schedule(() => {}), /holds no pipeline/],
      [never()[Symbol.asyncIterator](), /call trace\(\) first/],
      [Promise.resolve(), /call trace\(\) first/],
    ].map(([given, message]) => ({ given, message })),
  )("nothing else: $message", ({ given, message }) => {
    expect(() => explain(given)).toThrow(message);
    expect(() => snapshot(given)).toThrow(TypeError);
  });
});

describe("stays short", () => {
  test("on 12,000 stages, of which a snapshot lists 10,000 and the cause", () => {
    const inner = (n) => (n === 5999 ? just(n).pipe(mapAsync(hang)) : never().pipe(map(String)));
    using subscription = range(0, 6000)
      .pipe(flatMap(inner, { maxPublishers: Infinity }))
      .sink();
    const text = explain(subscription);
    expect(text.length).toBeLessThan(500);
    expect(text).toContain("(one of 5,999 alike)");
    expect(text).toMatch(/Reason: mapAsync waits for 1 call/);
    const { stages, causes, truncated } = snapshot(subscription);
    expect([stages.length, truncated, stages[causes[0].stage].name]).toEqual([10_000, true, "mapAsync"]);
  });

  test("on a long chain, and on a graph with 2^40 ways through it", () => {
    const times = (count, step) => Array.from({ length: count }).reduce(step, subject());
    for (const publisher of [
      times(500, (p) => p.pipe(map(String))),
      times(40, (p) => merge(p, p).pipe(share())),
    ]) {
      using subscription = publisher.sink();
      expect(explain(subscription).length).toBeLessThan(500);
      expect(reason(subscription)).toMatch(/^Reason: clicks waits for a first value/);
    }
  });

  test("on a stream that feeds itself", () => {
    const loop = merge(
      subject(),
      deferred(() => loop),
    ).pipe(share());
    using subscription = loop.sink();
    expect(reason(subscription)).toBe(SILENT);
    expect(snapshot(subscription).truncated).toBe(false);
  });

  test("whatever a stage is named", () => {
    const text = explain(subject(`a\n\u001b[2J${"b".repeat(9999)}`).sink());
    expect(text.split("\n")).toHaveLength(3);
    expect(text).not.toContain("\u001b");
    expect(text.length).toBeLessThan(300);
  });
});

test("mapAsync's size is its concurrency, also when it runs fewer calls", () => {
  const subscription = range(0, 1)
    .pipe(mapAsync(() => new Promise(() => {}), { concurrency: 2 }))
    .sink({ failure() {} });
  expect(snapshot(subscription).stages.find(({ name }) => name === "mapAsync")).toMatchObject({
    queued: 1,
    capacity: 2,
  });
  subscription.cancel();
});
