import { create, fail, finished, from, just, never, PassthroughSubject, range } from "@sluice/core";
import { ManualSource, marbles, probe } from "@sluice/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { concat, flatMap, prefix } from "../index";

const failure = (error) => ({ kind: "failure", error });

/** The outer's values are the inners. */
function setUp(demand, options, receive) {
  const [outer, a, b] = [new ManualSource(), new ManualSource(), new ManualSource()];
  return { outer, a, b, out: probe(outer.pipe(flatMap((inner) => inner, options)), { demand, receive }) };
}

test("values come as the inners send them, and the finish waits for the last inner", () => {
  marbles(({ cold, expectMarbles }) => {
    const inners = { a: cold("-x---y|"), b: cold("-z|") };
    expectMarbles(cold("a-b|").pipe(flatMap((name) => inners[name])), "-x-z-y|");
  });
});

test("unlimited demand asks the inners for everything, and the outer for the free slots", () => {
  const { outer, a, b } = setUp(Infinity, { maxPublishers: 2 });
  outer.send(a);
  outer.send(b);
  expect([outer.requests, a.requests]).toEqual([[2], [Infinity]]);
  a.finish();
  expect(outer.requests).toEqual([2, 1]);
  expect(setUp(Infinity).outer.requests).toEqual([Infinity]);
});

test("finite demand asks the outer one at a time, and keeps each inner one value ahead", () => {
  const { outer, a, b, out } = setUp(0);
  expect(outer.requests).toEqual([]);
  out.request(1);
  outer.send(a);
  outer.send(b);
  expect(outer.requests).toEqual([1, 1, 1]);
  for (const value of ["a1", "a2", "a3"]) a.send(value);
  b.send("b1");
  expect([out.values, a.requests, b.requests]).toEqual([["a1"], [1, 1], [1]]);
  out.request(3);
  expect(out.values).toEqual(["a1", "a2", "b1", "a3"]);
});

test("a value that arrives once the demand is met starts its inner only with new demand", () => {
  const { outer, a, b, out } = setUp(1);
  outer.send(a);
  a.send(1);
  a.finish();
  outer.send(b);
  outer.finish();
  expect([b.subscriptions, out.completion]).toEqual([0, undefined]);
  out.request(1);
  b.send(2);
  b.finish();
  expect([out.values, out.completion]).toEqual([[1, 2], finished]);
});

test("a finished inner keeps its slot until its value is delivered", () => {
  const { outer, a, out } = setUp(1, { maxPublishers: 1 });
  outer.send(a);
  a.send(1);
  a.send(2);
  a.finish();
  expect(outer.requests).toEqual([1]);
  out.request(2);
  expect([out.values, outer.requests]).toEqual([
    [1, 2],
    [1, 1],
  ]);
});

test("a subject loses nothing while the only slot is busy", () => {
  const [subject, busy] = [new PassthroughSubject(), new ManualSource()];
  const out = probe(subject.pipe(flatMap((n) => (n === 0 ? busy : just(n)), { maxPublishers: 1 })));
  for (const n of [0, 1, 2]) subject.send(n);
  expect(out.values).toEqual([]);
  busy.finish();
  expect(out.values).toEqual([1, 2]);
});

test.each(["outer", "a"])("a failure of %s cancels the rest at once", (name) => {
  const parts = setUp(5);
  const { outer, a, b, out } = parts;
  outer.send(a);
  outer.send(b);
  parts[name].fail("x");
  expect([out.completion, outer.subscribers, a.subscribers, b.subscribers]).toEqual([failure("x"), 0, 0, 0]);
});

test("a failure follows what a held-back inner has ready, and cancels the others at once", () => {
  const { outer, a, b, out } = setUp(1);
  outer.send(a);
  outer.send(b);
  for (const n of [1, 2, 3]) a.send(n);
  outer.fail("x");
  expect([a.cancelled, b.cancelled]).toEqual([false, true]);
  out.request(2);
  expect([out.values, out.completion, a.cancelled]).toEqual([[1, 2, 3], failure("x"), true]);
});

test("the failure of a held-back inner does not replace one that came before it", () => {
  const { outer, a, out } = setUp(1);
  outer.send(a);
  a.send(1);
  a.send(2);
  outer.fail("first");
  a.fail("second");
  out.request(1);
  expect([out.values, out.completion]).toEqual([[1, 2], failure("first")]);
});

test("the failure of a waiting value's inner comes before the outer's, as it does at full pace", () => {
  const { outer, a, out } = setUp(1);
  outer.send(a);
  a.send(1);
  outer.send(fail("inner"));
  outer.fail("outer");
  out.request(1);
  expect(out.completion).toEqual(failure("inner"));
});

test.each([1, 2, Infinity])("synchronous inners and a failure give the same, %d at a time", (demand) => {
  const out = probe(concat(range(0, 2), fail("x")).pipe(flatMap((n) => from([n, n, n]))), { demand });
  for (let turn = 0; turn < 6; turn++) out.request(demand);
  expect([out.values, out.completion]).toEqual([[0, 0, 0, 1, 1, 1], failure("x")]);
});

test("pace changes neither the values nor the ending of nested synchronous inners", () => {
  const { stream } = fc.letrec((tie) => ({
    stream: fc.oneof(
      { maxDepth: 3 },
      fc.nat(4).map((count) => range(0, count)),
      fc.tuple(fc.nat(3), fc.nat(99)).map(([count, error]) => concat(range(0, count), fail(error))),
      tie("nested"),
      tie("nested"),
    ),
    nested: fc
      .tuple(
        tie("stream"),
        fc.array(tie("stream"), { minLength: 1, maxLength: 3 }),
        fc.constantFrom(1, 2, Infinity),
      )
      .map(([outer, inners, maxPublishers]) =>
        outer.pipe(flatMap((n) => inners[n % inners.length], { maxPublishers })),
      ),
  }));
  fc.assert(
    fc.property(stream, fc.constantFrom(1, 2, 5), (publisher, step) => {
      const [fast, slow] = [probe(publisher), probe(publisher, { demand: 0 })];
      for (let turn = 0; turn <= fast.values.length; turn++) slow.request(step);
      expect([slow.values, slow.completion]).toEqual([fast.values, fast.completion]);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test("what the subscriber sends to the outer and to an inner follows the value in hand", () => {
  const { outer, a, out } = setUp(Infinity, undefined, (value) => {
    if (value !== 1) return;
    outer.send(just(2));
    a.send(3);
  });
  outer.send(a);
  a.send(1);
  expect(out.values).toEqual([1, 2, 3]);
});

test("a transform that cancels has its inner left alone", () => {
  const [outer, inner] = [new ManualSource(), new ManualSource()];
  const out = probe(
    outer.pipe(
      flatMap(() => {
        out.cancel();
        return inner;
      }),
    ),
  );
  outer.send(1);
  expect([inner.subscriptions, outer.cancelled]).toEqual([0, true]);
});

test("an inner is released before the next takes its slot", () => {
  const [log, emitters] = [[], []];
  const resource = (n) =>
    create((emitter) => {
      log.push(`open ${n}`);
      emitters.push(emitter);
      return () => log.push(`close ${n}`);
    });
  probe(range(0, 2).pipe(flatMap(resource, { maxPublishers: 1 })));
  emitters[0].finish();
  expect(log).toEqual(["open 0", "close 0", "open 1"]);
});

test("an endless outer and an endless inner both stop on cancel", () => {
  const endless = range(0, Infinity).pipe(
    flatMap(() => range(0, Infinity)),
    prefix(3),
  );
  expect(probe(endless).values).toEqual([0, 1, 2]);
});

test("50,000 inners that each have a value waiting drain in constant stack, with one request a value", () => {
  const subject = new PassthroughSubject();
  const outer = new ManualSource();
  const out = probe(outer.pipe(flatMap(() => subject)), { demand: 1 });
  for (let n = 0; n < 50_000; n++) outer.send(n);
  outer.finish();
  subject.send("x");
  subject.finish();
  out.request(Infinity);
  expect([out.values.length, out.completion, outer.requests.length]).toEqual([50_000, finished, 50_001]);
});

test("too many running inners are an overflow that names the way out", () => {
  const silent = never();
  const { cause } = probe(range(0, Infinity).pipe(flatMap(() => silent))).completion;
  expect(cause).toMatchObject({ name: "OverflowError", limit: 100_000 });
  expect(cause.message).toContain("maxPublishers");
});

test("a transform that returns no publisher is a defect", () => {
  expect(probe(just(1).pipe(flatMap(async () => 1))).completion.cause).toEqual(
    new TypeError(
      "flatMap: the result of transform must be a Publisher, got a promise. Use fromPromise or mapAsync.",
    ),
  );
});

test("bad arguments are refused", () => {
  expect(() => flatMap()).toThrow("flatMap: transform must be a function, got undefined");
  expect(() => flatMap(just, 4)).toThrow("flatMap: options must be an object, got 4");
  for (const maxPublishers of [0, -1, 1.5, NaN])
    expect(() => flatMap(just, { maxPublishers })).toThrow(RangeError);
  expect(() => flatMap(just, { maxPublishers: "2" })).toThrow(TypeError);
});
