import { setImmediate } from "node:timers/promises";
import {
  CurrentValueSubject,
  DeadlockError,
  defect,
  deferred,
  finished,
  from,
  just,
  never,
  OverflowError,
  PassthroughSubject,
  range,
} from "@sluice/core";
import {
  append,
  autoconnect,
  collect,
  concat,
  concatMap,
  delay,
  filter,
  first,
  flatMap,
  handleEvents,
  last,
  makeConnectable,
  map,
  merge,
  multicast,
  prefix,
  prefixUntil,
  receiveOn,
  share,
  timeout,
  withLatestFrom,
  zip,
} from "@sluice/operators";
import { taskScheduler } from "@sluice/schedulers";
import { probe, TestScheduler } from "@sluice/testing";
import { describe, expect, test } from "vitest";

const upTo = (count, make = (n) => n) => Array.from({ length: count }, (_, n) => make(n));
const every = (step) => filter((n) => n % step === 0);

async function all(publisher) {
  const values = [];
  for await (const value of publisher) values.push(value);
  return values;
}

/** Shares the numbers in tasks of a test scheduler, and counts how many were sent. */
function counted(end, options = {}) {
  const scheduler = new TestScheduler();
  const count = { sent: 0 };
  const shared = range(0, end).pipe(
    receiveOn(scheduler),
    handleEvents({ value: () => count.sent++ }),
    share(options),
  );
  return { scheduler, count, shared };
}

describe("a branch that waits for another gets room", () => {
  test("in a zip with a filter", async () => {
    const s = range(0, 5000).pipe(receiveOn(taskScheduler), share());
    expect(await all(zip(s, s.pipe(every(10))))).toEqual(upTo(500, (n) => [n, n * 10]));
  });

  test("without leaving the call, if the source is synchronous", () => {
    const t = range(0, 50_000).pipe(share());
    expect(probe(zip(t, t.pipe(every(10))))).toMatchObject({
      values: upTo(5000, (n) => [n, n * 10]),
      completion: finished,
    });
  });

  test("past a timer or a subject that might also move the other", () => {
    const { scheduler, shared } = counted(9000);
    const quiet = new PassthroughSubject<number>();
    const other = merge(shared.pipe(every(10), timeout(1000, { scheduler })), quiet).pipe(prefixUntil(quiet));
    const subscriber = probe(zip(shared, other).pipe(prefix(900)));
    scheduler.advance(1);
    expect([subscriber.values.length, subscriber.completion]).toEqual([900, finished]);
  });

  test("when it waits for a trigger that nothing else can end", () => {
    const { scheduler, shared } = counted(9000);
    const fallsSilent = concat(
      just(1).pipe(
        delay(5, { scheduler }),
        filter(() => false),
      ),
      never(),
    );
    const late = fallsSilent.pipe(prefixUntil(shared.pipe(last())), append(just("end")));
    const subscriber = probe(zip(shared, late));
    scheduler.run();
    expect(subscriber).toMatchObject({ values: [[0, "end"]], completion: finished });
  });

  test("when the circle goes through two shared streams and two subscriptions", () => {
    const scheduler = new TestScheduler();
    const [a, b] = upTo(2, () => range(0, 20_000).pipe(receiveOn(scheduler), share()));
    const subscribers = [probe(zip(a, b.pipe(every(10)))), probe(zip(b, a.pipe(every(10))))];
    scheduler.run();
    expect(subscribers.map(({ values }) => values.length)).toEqual([2000, 2000]);
  });

  test("up to the queue limit, and then it is an OverflowError", () => {
    const { scheduler, shared, count } = counted(Infinity);
    const subscriber = probe(zip(shared, shared.pipe(filter(() => false))));
    scheduler.run();
    expect(subscriber.completion).toEqual(defect(expect.any(OverflowError)));
    expect(subscriber.completion.cause.message).toMatch(/1048576 values, while it waits for another branch/);
    expect(count.sent).toBe(1_048_576 + 256);
  });
});

describe("a branch that is merely slow holds an endless source at the lead", () => {
  const slowly = (scheduler) => concatMap((n) => just(n).pipe(delay(10, { scheduler })));

  test.each(
    Object.entries({
      "in a merge": (s, slow) => merge(s, s.pipe(slow)),
      "in a zip": (s, slow) => zip(s, s.pipe(slow)),
      "beside withLatestFrom": (s, slow) => zip(s, range(0, Infinity).pipe(slow, withLatestFrom(s))),
      "beside a trigger": (s, slow) => zip(s, range(0, Infinity).pipe(slow, prefixUntil(s.pipe(last())))),
      "beside a circle": (s, slow) => merge(zip(s, s.pipe(filter(() => false))), s.pipe(slow)),
    }),
  )("%s", (_, join) => {
    const { scheduler, shared, count } = counted(Infinity, { lead: 100 });
    const subscriber = probe(join(shared, slowly(scheduler)));
    scheduler.advance(10_000);
    expect(subscriber.completion).toBeUndefined();
    expect(count.sent).toBeGreaterThan(1000);
    expect(count.sent).toBeLessThanOrEqual(1001 + 256 + 100);
  });

  test("as does the subscriber behind a circle", () => {
    const { scheduler, shared, count } = counted(Infinity, { lead: 100 });
    const subscriber = probe(zip(shared, shared.pipe(every(10))), { demand: 500 });
    scheduler.run();
    expect(subscriber.values).toHaveLength(500);
    expect(count.sent).toBeLessThan(5000 + 2560);
    subscriber.request(500);
    scheduler.run();
    expect(subscriber.values).toHaveLength(1000);
  });
});

describe.each([
  ["share", (source) => source.pipe(share())],
  ["autoconnect", (source) => source.pipe(makeConnectable(), autoconnect())],
])("siblings on a synchronous %s", (_, shared) => {
  test("all get the start, at any pace", async () => {
    const t = shared(range(0, 1000));
    const halves = await all(merge(t.pipe(every(2)), t.pipe(filter((n) => n % 2))));
    expect(halves.sort((a, b) => a - b)).toEqual(upTo(1000));
    expect(await all(zip(t, t))).toEqual(upTo(1000, (n) => [n, n]));
  });

  test("read a one-shot iterator once", async () => {
    const t = shared(from(upTo(5000).values()));
    expect(await all(zip(t, t))).toEqual(upTo(5000, (n) => [n, n]));
  });

  test("miss what a source sent before it paused, as they do under unlimited demand", () => {
    const state = new CurrentValueSubject(0);
    const s = shared(state);
    const subscriber = probe(from([s, s]).pipe(flatMap((branch) => branch)), { demand: 9 });
    state.value = 1;
    expect(subscriber.values).toEqual([0, 1, 1]);
  });

  test("do not include another subscription, or an inner", () => {
    const t = shared(range(0, 5000));
    probe(t, { demand: 3 });
    expect(probe(t, { demand: 1 }).values).toEqual([3]);
    const u = shared(range(0, 6));
    expect(probe(u.pipe(concatMap(() => u.pipe(first()))), { demand: 2 }).values).toEqual([1, 2]);
  });
});

test("a sibling that starts far into a synchronous share gets all of it", async () => {
  const t = range(0, 5000).pipe(share());
  const [values] = await all(merge(t, concat(range(0, 3000), t)).pipe(collect()));
  expect(values).toHaveLength(13_000);
  expect(await all(merge(t, concat(range(0, 3000), t)))).toHaveLength(13_000);
});

describe("a shared stream that waits for its own values", () => {
  test("is a DeadlockError that names the circle", async () => {
    const s = zip(range(0, 9), deferred(() => s).pipe(map(String))).pipe(first(), share());
    const loop = deferred(() => loop).pipe(map(String), share());
    const subscriber = probe(loop);
    await setImmediate();
    expect(subscriber.completion).toEqual(defect(expect.any(DeadlockError)));
    expect(subscriber.completion.cause.message).toMatch(/share → map → share → share.*prepend/);
    const zipped = probe(s);
    await setImmediate();
    expect(zipped.completion?.cause?.stages).toContain("zip");
  });

  test("is none while something else can move it", async () => {
    const scheduler = new TestScheduler();
    const next = deferred(() => counter).pipe(
      map((n) => n + 1),
      delay(1, { scheduler }),
    );
    const counter = merge(next, just(0)).pipe(prefix(3), share());
    const subscriber = probe(counter);
    await setImmediate();
    await scheduler.runAsync();
    expect(subscriber).toMatchObject({ values: [0, 1, 2], completion: finished });
  });
});

test("linger keeps the run for a subscriber that comes in time", () => {
  const scheduler = new TestScheduler();
  const subject = new PassthroughSubject<number>();
  const events = [];
  const hooks = { subscription: () => events.push("open"), cancel: () => events.push("closed") };
  const s = subject.pipe(handleEvents(hooks), share({ linger: 100, replay: 1, scheduler }));
  s.sink().cancel();
  subject.send(1);
  scheduler.advance(99);
  const second = probe(s);
  scheduler.advance(500);
  second.cancel();
  scheduler.advance(99);
  expect([second.values, events]).toEqual([[1], ["open"]]);
  scheduler.advance(1);
  expect([probe(s).values, events]).toEqual([[], ["open", "closed", "open"]]);
});

test("a lingering run holds its source back, and leaves no timer after its end", () => {
  const scheduler = new TestScheduler();
  const s = range(0, Infinity).pipe(share({ linger: 100, scheduler }));
  expect([probe(s.pipe(prefix(2))).values, probe(s.pipe(prefix(2))).values]).toEqual([
    [0, 1],
    [2, 3],
  ]);
  scheduler.run();
  const subject = new PassthroughSubject();
  subject
    .pipe(share({ linger: 100, scheduler }))
    .sink()
    .cancel();
  subject.finish();
  expect(scheduler.pending).toBe(0);
});

test("so does one that starts while the share is answering its first request", () => {
  const numbers = range(0, 3500).pipe(share());
  const pairs = probe(zip(concat(range(0, 600), numbers), numbers));
  expect(pairs.values).toEqual(Array.from({ length: 3500 }, (_, n) => [n < 600 ? n : n - 600, n]));
});

test("a circle that passes through a subject gets room too", () => {
  const source = new PassthroughSubject<number>();
  const numbers = source.pipe(share());
  const tens = numbers.pipe(filter((n) => n % 10 === 0));
  const fed = new PassthroughSubject<number>();
  tens.subscribe(fed);
  const casted = tens.pipe(
    multicast(() => new PassthroughSubject<number>()),
    autoconnect(),
  );
  const results = [fed, casted].map((other) => probe(zip(numbers, other)));
  range(0, 5000).subscribe(source);
  for (const { values, completion } of results) {
    expect([values.length, values.at(-1), completion]).toEqual([500, [499, 4990], finished]);
  }
});

test("an inner is not given the start when the branch that led to it has just ended", () => {
  const shared = range(0, 4).pipe(share());
  const inners = shared.pipe(
    prefix(3),
    flatMap(() => shared),
  );
  expect(probe(inners).values).toEqual([1, 2, 2, 3, 3, 3]);
});
