import {
  empty,
  fail,
  finished,
  from,
  just,
  never,
  PassthroughSubject,
  QUEUE_LIMIT,
  range,
} from "@sluice/core";
import { ManualSource, probe, TestScheduler } from "@sluice/testing";
import { expect, test } from "vitest";
import {
  append,
  catchError,
  collect,
  concat,
  concatMap,
  count,
  delay,
  filter,
  first,
  flatMap,
  groupBy,
  handleEvents,
  map,
  mapError,
  merge,
  prefix,
  retry,
  throttle,
  zip,
} from "../index";

const parity = (n) => n % 2;
const one = () => 0;
const failure = (error) => ({ kind: "failure", error });
const after = (ms, scheduler) => (value) => just(value).pipe(delay(ms, { scheduler }));
const upTo = (end) => Array.from({ length: end }, (_, n) => n);

/** `range(0, end)`, with a count of the values that were read. */
function counted(end) {
  const source = { read: 0, values: range(0, end).pipe(handleEvents({ value: () => source.read++ })) };
  return source;
}

test("each key has one inner, and keys are compared as in a Map", () => {
  const out = probe(
    from([NaN, 0, "0", NaN, -0, undefined]).pipe(
      groupBy(
        (n) => n,
        (group, key) =>
          group.pipe(
            count(),
            map((n) => [key, n]),
          ),
      ),
    ),
  );
  expect(out.values).toEqual([
    [NaN, 2],
    [0, 2],
    ["0", 1],
    [undefined, 1],
  ]);
  expect(out.completion).toEqual(finished);
});

test("nothing is read before downstream asks, and no more than it asks for", () => {
  const source = counted(Infinity);
  const out = probe(source.values.pipe(groupBy(parity, (group) => group)), { demand: 0 });
  expect(source.read).toBe(0);
  out.request(3);
  expect([out.values, source.read]).toEqual([[0, 1, 2], 3]);
});

test("many more groups than any window need no more demand than one at a time", () => {
  const out = probe(
    range(0, 30_000).pipe(
      groupBy(
        (n) => n % 10_000,
        (group) => group.pipe(count()),
      ),
    ),
    { demand: 1, receive: () => 1 },
  );
  expect(out.values).toEqual(Array(10_000).fill(3));
  expect(out.completion).toEqual(finished);
});

test("a slow group holds upstream back at 1,024 values, and loses none", () => {
  const [scheduler, source] = [new TestScheduler(), counted(3000)];
  const out = probe(source.values.pipe(groupBy(one, (group) => group.pipe(concatMap(after(1, scheduler))))));
  expect(source.read).toBe(1025);
  scheduler.advance(10);
  expect(source.read).toBe(1035);
  scheduler.run();
  expect([out.values, out.completion]).toEqual([upTo(3000), finished]);
});

test("groups work side by side on sorted input", () => {
  const scheduler = new TestScheduler();
  probe(
    range(0, 128).pipe(
      groupBy(
        (n) => n >> 4,
        (group) => group.pipe(concatMap(after(1, scheduler))),
      ),
    ),
  );
  scheduler.run();
  expect(scheduler.now()).toBe(16);
});

test("once an inner has ended, the later values of its key are dropped", () => {
  const out = probe(range(0, 5000).pipe(groupBy(parity, (group) => group.pipe(first()))));
  expect([out.values, out.completion]).toEqual([[0, 1], finished]);
});

test("an inner that ignores its group holds nobody up", () => {
  const out = probe(
    range(0, 10_000).pipe(groupBy(parity, (group, odd) => (odd ? never() : group.pipe(count())))),
  );
  expect(out.values).toEqual([5000]);
});

test("a late subscriber gets every value, also after upstream has finished", () => {
  const gate = new PassthroughSubject();
  const out = probe(
    range(0, 5000).pipe(
      groupBy(one, (group) =>
        gate.pipe(
          first(),
          flatMap(() => group),
        ),
      ),
    ),
  );
  gate.send(0);
  expect([out.values, out.completion]).toEqual([upTo(5000), finished]);
});

test("the next subscriber goes on where the last one left off, and upstream is held back meanwhile", () => {
  const [scheduler, source] = [new TestScheduler(), counted(5000)];
  const save = (n) => (n === 2 ? fail("no") : just(n)).pipe(delay(1, { scheduler }));
  const out = probe(
    source.values.pipe(groupBy(one, (group) => group.pipe(concatMap(save), retry(1)), { scheduler })),
  );
  scheduler.advance(5);
  expect([out.values, source.read]).toEqual([[0, 1, 3, 4], 1030]);
  out.cancel();
  expect(scheduler.pending).toBe(0);
});

test("a value does not reach the subscriber that takes over while it is being delivered", () => {
  const headed = (group) => concat(group.pipe(first(), map(String)), group);
  expect(probe(range(0, 3).pipe(groupBy(one, headed))).values).toEqual(["0", 1, 2]);
});

test("a slow subscriber that leaves for good lets upstream go on", () => {
  const scheduler = new TestScheduler();
  const inner = (group, odd) =>
    odd ? concat(group.pipe(concatMap(after(1, scheduler)), first()), never()) : group.pipe(count());
  const out = probe(range(0, 10_000).pipe(groupBy(parity, inner, { scheduler })));
  scheduler.run();
  expect(out.values).toEqual([1, 5000]);
});

test("a group can be zipped with itself, however far apart the two sides run", () => {
  const out = probe(
    range(0, 20_000).pipe(groupBy(one, (group) => zip(group, group.pipe(filter((n) => n % 9999 === 0))))),
  );
  expect([out.values, out.completion]).toEqual([
    [
      [0, 0],
      [1, 9999],
      [2, 19_998],
    ],
    finished,
  ]);
});

test("at the limit upstream waits for a late subscriber", () => {
  const [scheduler, source] = [new TestScheduler(), counted(QUEUE_LIMIT + 10)];
  const late = (group) =>
    after(
      999,
      scheduler,
    )(0).pipe(
      flatMap(() => group),
      count(),
    );
  const out = probe(source.values.pipe(groupBy(one, late, { scheduler })));
  expect(source.read).toBe(QUEUE_LIMIT);
  scheduler.run();
  expect([out.values, out.completion]).toEqual([[QUEUE_LIMIT + 10], finished]);
});

test("a second at the limit with no value taken is an overflow", () => {
  const scheduler = new TestScheduler();
  const out = probe(range(0, Infinity).pipe(groupBy(one, never, { scheduler })));
  scheduler.run();
  expect(scheduler.now()).toBe(1000);
  expect(out.completion.cause).toMatchObject({ name: "OverflowError", limit: QUEUE_LIMIT });
});

test("one key more than maxGroups is an overflow, also if the inners have ended", () => {
  const out = probe(
    range(0, 9).pipe(
      groupBy(
        (n) => n,
        (_, key) => just(key),
        { maxGroups: 3 },
      ),
    ),
  );
  expect(out.values).toEqual([0, 1, 2]);
  expect(out.completion.cause).toMatchObject({ name: "OverflowError", limit: 3 });
});

test("idle finishes a quiet group, frees its place and lets its key start again", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const out = probe(
    source.pipe(groupBy(parity, (group) => group.pipe(collect()), { idle: 10, maxGroups: 1, scheduler })),
  );
  for (const [value, wait] of [
    [0, 9],
    [2, 10],
    [1, 10],
    [4, 0],
  ]) {
    source.send(value);
    scheduler.advance(wait);
  }
  expect(out.values).toEqual([[0, 2], [1]]);
  source.finish();
  expect([out.values.at(-1), out.completion, scheduler.pending]).toEqual([[4], finished, 0]);
});

test("idle also forgets a key whose inner has ended", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const out = probe(source.pipe(groupBy(one, (group) => group.pipe(first()), { idle: 10, scheduler })));
  for (const [value, wait] of [
    [0, 9],
    [1, 10],
    [2, 0],
  ]) {
    source.send(value);
    scheduler.advance(wait);
  }
  expect(out.values).toEqual([0, 2]);
});

test("a group that is still at work is not idle, so a key keeps its order", () => {
  const [scheduler, source] = [new TestScheduler(), new ManualSource()];
  const inner = (group) =>
    group.pipe(
      concatMap((ms) => after(ms, scheduler)(ms)),
      append(just("end")),
    );
  const out = probe(source.pipe(groupBy(one, inner, { idle: 10, scheduler })));
  source.send(100);
  scheduler.advance(50);
  source.send(1);
  scheduler.run();
  expect([out.values, scheduler.now()]).toEqual([[100, 1, "end"], 111]);
});

test("upstream's failure follows the values that wait in slow groups, and discards running totals", () => {
  const scheduler = new TestScheduler();
  const inner = (group, key) =>
    [group.pipe(concatMap(after(1, scheduler))), group.pipe(count()), never()][key];
  const out = probe(
    range(0, 9).pipe(
      append(fail("lost")),
      groupBy((n) => n % 3, inner),
    ),
  );
  scheduler.run();
  expect([out.values, out.completion]).toEqual([[0, 3, 6], failure("lost")]);
});

test("each group can flush its batch before upstream's failure, and the writes are waited for", () => {
  const scheduler = new TestScheduler();
  const inner = (group, odd) =>
    group.pipe(collect(10, { flushOnFailure: true }), concatMap(after(1 + odd, scheduler)));
  const out = probe(range(0, 5).pipe(append(fail("lost")), groupBy(parity, inner)));
  scheduler.run();
  expect([out.values, out.completion]).toEqual([
    [
      [0, 2, 4],
      [1, 3],
    ],
    failure("lost"),
  ]);
});

test.each([
  ["retries for ever", retry(Infinity), "lost"],
  ["replaces it", catchError(empty), "lost"],
  ["has a failure of its own", mapError(() => "own"), "own"],
])("upstream's failure ends the stream though an inner %s", (_, step, error) => {
  const out = probe(range(0, 3).pipe(append(fail("lost")), groupBy(parity, step)));
  expect([out.values, out.completion]).toEqual([[0, 1, 2], failure(error)]);
});

test("upstream's failure does not wait for an inner that has left its group", () => {
  const scheduler = new TestScheduler();
  const inner = (group) => group.pipe(concatMap(after(1, scheduler)), first(), append(never()));
  const out = probe(range(0, 3).pipe(append(fail("lost")), groupBy(one, inner, { scheduler })));
  scheduler.run();
  expect([out.values, out.completion]).toEqual([[0], failure("lost")]);
});

test("an inner's failure cancels upstream and the other inners", () => {
  const [source, other] = [new ManualSource(), new ManualSource()];
  const out = probe(source.pipe(groupBy(parity, (group, odd) => (odd ? fail("bad") : merge(group, other)))));
  source.send(0);
  source.send(1);
  expect([out.values, out.completion]).toEqual([[0], failure("bad")]);
  expect([source.cancelled, other.cancelled]).toEqual([true, true]);
});

test("a group that is subscribed to after its inner has ended is a defect, and not empty", () => {
  const {
    values: [kept],
  } = probe(range(0, 3).pipe(groupBy(one, (group) => just(group))));
  expect(probe(kept).completion.cause.message).toMatch("after its inner publisher had ended");
});

test("a subscriber from outside the inner is served until the end", () => {
  const outside = [];
  const inner = (group) => {
    outside.push(probe(group));
    return empty();
  };
  probe(range(0, Infinity).pipe(prefix(3), groupBy(one, inner)));
  expect([outside[0].values, outside[0].completion]).toEqual([[0, 1, 2], finished]);
});

test("bad arguments are refused", () => {
  expect(() => groupBy(parity)).toThrow("groupBy: transform must be a function, got undefined");
  expect(() => groupBy(parity, never, { idle: -1 })).toThrow(RangeError);
  expect(() => groupBy(parity, never, { maxGroups: 0 })).toThrow(RangeError);
  expect(() => groupBy(parity, never, { duration: never })).toThrow("duration is called idle here");
});

test("a throttle for each key gives a slow subscriber recent values, and nothing piles up", () => {
  const scheduler = new TestScheduler();
  const ticks = new PassthroughSubject<number>({ size: 10 });
  const throttled = ticks.pipe(groupBy(parity, (group) => group.pipe(throttle(50, { scheduler }))));
  const subscriber = probe(throttled, { demand: 1 });
  for (let n = 0; n < 5000; n++) {
    ticks.send(n);
    scheduler.advance(1);
  }
  ticks.finish();
  scheduler.advance(50);
  subscriber.request(Infinity);
  expect(subscriber.values).toEqual([0, 1, 48, 4999, 4998]);
  expect(subscriber.completion).toBe(finished);
});

test("inners that ask for everything and end do not drain upstream for a subscriber that asks for nothing", () => {
  let read = 0;
  const counted = (group, key) => (key < 0 ? group.pipe(count()) : group.pipe(first()));
  const results = range(-1, Infinity).pipe(
    handleEvents({ value: () => read++ }),
    groupBy((n) => n, counted),
  );
  const subscriber = probe(results, { demand: 1 });
  expect(read).toBeLessThan(1040);
  subscriber.request(2000);
  expect(subscriber.values).toEqual(upTo(2001));
  subscriber.cancel();
});
