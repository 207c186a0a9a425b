import { deferred, empty, fail, just, never, OverflowError } from "@sluice/core";
import { ManualSource, probe } from "@sluice/testing";
import {
  asOperation,
  assertMaybe,
  makeOperation,
  OperationCancelledError,
  OperationQueue,
  preventCancellation,
  single,
} from "@sluice/traits";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { isCollected } from "../../../../test/support/gc";

const logging = (log, name) => deferred(() => just(log.push(name)));
const CANCELLED = { kind: "defect", cause: new OperationCancelledError() };

describe("order", () => {
  test("the highest priority starts first, and the oldest within one", () => {
    const queue = new OperationQueue();
    const log = [];
    queue.pause();
    for (const [name, priority] of Object.entries({ a: 0, b: 5, c: -1, d: 5, e: undefined, f: Infinity })) {
      logging(log, name).pipe(asOperation(queue, { priority })).sink();
    }
    expect([log, queue.isPaused, queue.size]).toEqual([[], true, 6]);
    queue.resume();
    expect([log.join(""), queue.isPaused, queue.size]).toEqual(["fbdaec", false, 0]);
  });

  test("a pause lets what runs finish and starts nothing more", () => {
    const queue = new OperationQueue();
    const source = new ManualSource();
    const running = probe(source.pipe(asOperation(queue)));
    const waiting = probe(just(2).pipe(asOperation(queue)));
    queue.pause();
    source.finish();
    expect([running.completion, waiting.values]).toEqual([{ kind: "finished" }, []]);
    queue.resume();
    expect(waiting.values).toEqual([2]);
  });

  test("under random commands it starts exactly what a plain model starts", () => {
    const command = fc.tuple(
      fc.constantFrom("add", "add", "add", "end", "cancel", "depend", "pause", "resume"),
      fc.nat(),
      fc.nat(),
    );
    const commands = fc.array(command, { maxLength: 60, size: "max" });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3 }), commands, (concurrency, commands) => {
        const queue = new OperationQueue({ concurrency });
        const model = [];
        const having = (state) => model.filter((each) => each.state === state);
        const free = (each) => each.after.every(({ state }) => state === "finished" || state === "cancelled");
        for (const [name, i, j] of commands) {
          const chosen = model[i % model.length];
          if (name === "pause" || name === "resume") queue[name]();
          else if (name === "add") {
            const source = new ManualSource<void, string>();
            const operation = source.pipe(makeOperation({ priority: i % 3 }));
            model.push({ source, operation, priority: i % 3, state: "waiting", after: [] });
            queue.add(operation);
          } else if (name === "end" && chosen?.state === "running") {
            chosen.source.fail("done");
            chosen.state = "finished";
          } else if (name === "cancel" && chosen) {
            chosen.operation.cancel();
            if (chosen.state !== "finished") chosen.state = "cancelled";
          } else if (name === "depend" && chosen?.state === "waiting" && chosen !== model[0]) {
            chosen.after.push(model[j % model.indexOf(chosen)]);
            chosen.operation.addDependency(chosen.after.at(-1).operation);
          }
          const room = queue.isPaused ? 0 : concurrency - having("running").length;
          const next = having("waiting")
            .filter(free)
            .sort((a, b) => b.priority - a.priority);
          for (const each of next.slice(0, room)) each.state = "running";
          expect(model.map(({ operation, source }) => `${operation.state} ${source.subscribers}`)).toEqual(
            model.map(({ state }) => `${state} ${state === "running" ? 1 : 0}`),
          );
        }
      }),
      { seed: 1 },
    );
  });
});

describe("slots", () => {
  test.each([
    ["a finish", (source) => source.finish()],
    ["a failure", (source) => source.fail("offline")],
    ["a defect", (source) => source.defect("bug")],
    ["cancellation", (_, subscriber) => subscriber.cancel()],
  ])("%s frees one", (_, end) => {
    const queue = new OperationQueue();
    const source = new ManualSource();
    const subscriber = probe(source.pipe(asOperation(queue)));
    const next = probe(just(2).pipe(asOperation(queue)));
    expect(next.values).toEqual([]);
    end(source, subscriber);
    expect([next.values, source.subscribers, queue.size]).toEqual([[2], 0, 0]);
  });

  test.each(["resolves", "is cancelled"])(
    "an operation that %s is cleaned up before the next starts",
    (route) => {
      const queue = new OperationQueue();
      const log = [];
      let finish: () => void;
      const first = single<void>((resolve) => {
        finish = resolve;
        return () => log.push("cleanup");
      });
      const subscriber = probe(first.pipe(asOperation(queue)));
      probe(logging(log, "next").pipe(asOperation(queue)));
      if (route === "resolves") finish();
      else subscriber.cancel();
      expect(log).toEqual(["cleanup", "next"]);
    },
  );

  test("a subscriber that throws does not stall the queue", () => {
    const defects = captureDefects();
    const queue = new OperationQueue();
    just(1)
      .pipe(asOperation(queue))
      .sink(() => {
        throw "bug";
      });
    expect([probe(just(2).pipe(asOperation(queue))).values, defects]).toEqual([[2], ["bug"]]);
  });
});

describe("asOperation", () => {
  test("adds one operation per subscriber, at its first demand", () => {
    const queue = new OperationQueue();
    const queued = never().pipe(asOperation(queue));
    probe(queued);
    const subscriber = probe(queued, { demand: 0 });
    expect(queue.size).toBe(1);
    subscriber.request(1);
    subscriber.request(1);
    expect(queue.size).toBe(2);
    subscriber.cancel();
    expect(queue.size).toBe(1);
  });

  test("cancelAll gives every subscriber a defect, starts nothing, and leaves the queue usable", () => {
    const queue = new OperationQueue();
    const source = new ManualSource();
    const subscribers = [1, 2, 3].map(() => probe(source.pipe(asOperation(queue))));
    queue.cancelAll();
    expect(subscribers.map(({ completion }) => completion)).toEqual([CANCELLED, CANCELLED, CANCELLED]);
    expect([source.subscriptions, source.cancelled]).toEqual([1, true]);
    expect(probe(just(1).pipe(asOperation(queue))).values).toEqual([1]);
  });

  test("cancelAll spares an operation that a subscriber adds on hearing of it", () => {
    const queue = new OperationQueue();
    const log = [];
    never()
      .pipe(asOperation(queue))
      .sink({ defect: () => logging(log, "again").pipe(asOperation(queue)).sink() });
    queue.cancelAll();
    expect(log).toEqual(["again"]);
  });

  test("an operation may cancel the whole queue from its own body", () => {
    const queue = new OperationQueue();
    const cleanup = vi.fn();
    const body = () => {
      queue.cancelAll();
      return cleanup;
    };
    expect(probe(single(body).pipe(asOperation(queue))).completion).toEqual(CANCELLED);
    expect(cleanup).toHaveBeenCalledTimes(1);
    expect(probe(just(1).pipe(asOperation(queue))).values).toEqual([1]);
  });

  test("a subscriber's own cancellation is no defect, and its waiting work is let go", async () => {
    const defects = captureDefects();
    const queue = new OperationQueue();
    queue.pause();
    const reference = new WeakRef({});
    just(reference.deref()).pipe(asOperation(queue)).sink().cancel();
    expect([await isCollected(reference), defects, queue.size]).toEqual([true, [], 0]);
  });
});

describe("makeOperation", () => {
  test("keeps its result for early and late subscribers, and runs once", () => {
    const source = new ManualSource<number>();
    const operation = source.pipe(makeOperation());
    const early = probe(operation.asPublisher());
    probe(operation.asPublisher()).cancel();
    expect([operation.state, source.subscriptions]).toEqual(["waiting", 0]);
    new OperationQueue().add(operation);
    expect([operation.state, operation.result]).toEqual(["running", undefined]);
    source.send(1);
    source.finish();
    operation.cancel();
    expect([operation.state, operation.result]).toEqual(["finished", { kind: "success", value: 1 }]);
    expect([early.values, probe(operation.asPublisher()).values, source.subscriptions]).toEqual([
      [1],
      [1],
      1,
    ]);
  });

  test("a failure is a result; a defect is not, and is reported if nobody takes it", () => {
    const defects = captureDefects();
    const operations = [fail("offline"), empty()].map((source) => source.pipe(makeOperation()));
    for (const operation of operations) new OperationQueue().add(operation);
    expect(operations.map(({ result }) => result)).toEqual([
      { kind: "failure", error: "offline" },
      undefined,
    ]);
    expect(String(defects)).toMatch(/^TraitViolationError: makeOperation: .* without a value$/);
  });

  test("a cancelled one never starts, and its subscribers never hang", () => {
    const defects = captureDefects();
    const source = new ManualSource();
    const operation = source.pipe(makeOperation());
    const early = probe(operation.asPublisher());
    operation.cancel();
    new OperationQueue().add(operation);
    expect([early.completion, probe(operation.asPublisher()).completion]).toEqual([CANCELLED, CANCELLED]);
    expect([operation.result, source.subscriptions, defects]).toEqual([undefined, 0, []]);
  });
});

describe("dependencies", () => {
  test("an operation waits for all of them, across queues, without taking a slot or losing its place", () => {
    const queue = new OperationQueue();
    const log = [];
    const sources = [new ManualSource<void, string>(), new ManualSource()];
    const [near, far] = sources.map((source) => source.pipe(makeOperation()));
    const [dependent, later] = ["dependent", "later"].map((name) => logging(log, name).pipe(makeOperation()));
    dependent.addDependency(near);
    dependent.addDependency(far);
    for (const operation of [dependent, near, later]) queue.add(operation);
    new OperationQueue().add(far);
    far.cancel();
    expect([near.state, log]).toEqual(["running", []]);
    sources[0].fail("offline");
    expect(log).toEqual(["dependent", "later"]);
  });

  test("a cycle is refused and leaves the rest working", () => {
    const log = [];
    const [a, b, c] = [..."abc"].map((name) => logging(log, name).pipe(makeOperation()));
    b.addDependency(a);
    c.addDependency(b);
    expect(() => a.addDependency(a)).toThrow("would make a cycle");
    expect(() => a.addDependency(c)).toThrow("would make a cycle");
    const queue = new OperationQueue();
    for (const operation of [c, b, a]) queue.add(operation);
    expect(log).toEqual(["a", "b", "c"]);
  });
});

test("a full queue refuses one more with an OverflowError", () => {
  const queue = new OperationQueue();
  // test/limits fills a real one.
  vi.spyOn(queue._slots.jobs, "size", "get").mockReturnValue(131_072);
  expect(() => queue.add(just().pipe(makeOperation()))).toThrow("full at its limit of 131072 operations");
  expect(probe(just().pipe(asOperation(queue))).completion.cause).toBeInstanceOf(OverflowError);
});

test("refuses bad arguments and misuse", () => {
  const queue = new OperationQueue();
  const running = never().pipe(makeOperation());
  queue.add(running);
  expect(() => new OperationQueue({ concurrency: 0 })).toThrow("OperationQueue: concurrency must be a whole");
  expect(() => new OperationQueue(2 as never)).toThrow("OperationQueue: options must be an object, got 2");
  expect(() => asOperation({} as never)).toThrow("asOperation: queue must be an OperationQueue");
  expect(() => asOperation(queue, { priority: NaN })).toThrow(RangeError);
  expect(() => makeOperation({ priority: "high" as never })).toThrow('priority must be a number, got "high"');
  expect(() => queue.add(just(1) as never)).toThrow("operation must be an operation from makeOperation()");
  expect(() => new OperationQueue().add(running)).toThrow("already added");
  expect(() => running.addDependency(just().pipe(makeOperation()))).toThrow("already started");
});

test.each(["finish", "fail", "defect"])(
  "work that outlives its cancellation keeps the slot until its %s",
  (end) => {
    const defects = captureDefects();
    const queue = new OperationQueue();
    const source = new ManualSource();
    const first = probe(source.pipe(preventCancellation(), assertMaybe(), asOperation(queue)));
    const second = probe(just(2).pipe(asOperation(queue)));
    first.cancel();
    expect([source.subscribers, second.values]).toEqual([1, []]);
    source[end]("cause");
    expect([second.values, defects]).toEqual([[2], end === "defect" ? ["cause"] : []]);
  },
);
