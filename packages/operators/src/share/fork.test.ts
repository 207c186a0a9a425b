import {
  defect,
  fail,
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
  concat,
  concatMap,
  count,
  debounce,
  filter,
  first,
  flatMap,
  fork,
  handleEvents,
  ignoreOutput,
  last,
  map,
  merge,
  prefix,
  prefixUntil,
  replaceError,
  retry,
  switchMap,
  tryMap,
  zip,
} from "@sluice/operators";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";

const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const even = filter((n) => n % 2 === 0);
const odd = filter((n) => n % 2 === 1);
const refuse = () => {
  throw "refused";
};

function takeAll(publisher, step) {
  const subscriber = probe(publisher, { demand: step });
  while (!subscriber.completion) subscriber.request(step);
  return subscriber.values;
}

test.each([1, Infinity])("reads a one-shot source once for all branches, at a demand of %d", (step) => {
  const once = (build) => takeAll(from(upTo(5000).values()).pipe(fork(build)), step);
  const evens = upTo(2500).map((n) => n * 2);
  expect(once((s) => merge(s.pipe(even), s.pipe(odd))).sort((a, b) => a - b)).toEqual(upTo(5000));
  expect(once((s) => zip(s, s.pipe(even)))).toEqual(evens.map((n) => [n / 2, n]));
  expect(once((s) => concat(s.pipe(count()), s))).toEqual([5000, ...upTo(5000)]);
  expect(once((s) => concat(s.pipe(first()), s.pipe(last())))).toEqual([0, 4999]);
  expect(once((s) => from([s.pipe(even), s.pipe(odd)]).pipe(flatMap((branch) => branch)))).toHaveLength(5000);
});

test("the slowest branch holds upstream back", () => {
  let sent = 0;
  const source = range(0, Infinity).pipe(handleEvents({ value: () => sent++ }));
  probe(source.pipe(fork((s) => merge(s.pipe(ignoreOutput()), s), { lead: 10 })), { demand: 5 });
  expect(sent).toBe(5 + 256 + 10);
});

test("upstream starts only for a branch, and is cancelled with the result", () => {
  const source = new ManualSource();
  probe(source.pipe(fork(() => never())));
  expect(source.subscriptions).toBe(0);
  const subscriber = probe(source.pipe(fork((s) => s.pipe(prefix(1)))));
  source.send(1);
  expect([subscriber.completion, source.cancelled]).toEqual([finished, true]);
});

test("a late branch gets the values before a failure", () => {
  const failing = range(0, 2).pipe(append(fail("cut")));
  expect(probe(failing.pipe(fork((s) => concat(s.pipe(replaceError(9)), s))))).toMatchObject({
    values: [0, 1, 9, 0, 1],
    completion: { kind: "failure", error: "cut" },
  });
});

test("an inner gets the values from its own on", () => {
  const subject = new PassthroughSubject<number>();
  const pairs = fork((s) =>
    s.pipe(
      odd,
      switchMap((a) => s.pipe(map((b) => [a, b]))),
    ),
  );
  const subscriber = probe(subject.pipe(pairs));
  for (const n of [0, 1, 2]) subject.send(n);
  expect(subscriber.values).toEqual([[1, 2]]);
});

test.each([1, Infinity])("so does one whose branch has ended meanwhile, at a demand of %d", (step) => {
  const run = (build) => probe(range(0, 3).pipe(fork(build)), { demand: step });
  const withHeader = run((s) =>
    s.pipe(
      first(),
      flatMap((header) => s.pipe(map((row) => `${header}${row}`))),
    ),
  );
  const settled = run((s) =>
    s.pipe(
      debounce(10),
      switchMap((n) => just(n).pipe(prefixUntil(s))),
    ),
  );
  const following = run((s) => s.pipe(flatMap(() => s.pipe(first()))));
  for (const each of [withHeader, settled, following]) each.request(9);
  expect(withHeader).toMatchObject({ values: ["01", "02"], completion: finished });
  expect(settled).toMatchObject({ values: [2], completion: finished });
  expect(following).toMatchObject({ values: [1, 2], completion: finished });
});

test.each([
  ["a retry before a switchMap", (s) => s.pipe(tryMap(refuse), retry(1), switchMap(just))],
  ["a retry after one", (s) => s.pipe(switchMap(fail), retry(1))],
  ["an inner of other values", (s) => range(0, 2).pipe(concatMap(() => s))],
])("%s is no such inner", (_, build) => {
  expect(probe(range(0, 3).pipe(fork(build))).completion.cause.message).toMatch(/had missed values/);
});

test("a branch that cannot have every value is a defect", () => {
  const refuseOne = tryMap((n) => {
    if (n === 1) throw "one";
  });
  expect(probe(range(0, 3).pipe(fork((s) => s.pipe(refuseOne, retry(1))))).completion.cause.message).toMatch(
    /^fork: a branch subscribed after it had missed values/,
  );
  expect(probe(range(0, 1_048_577).pipe(fork((s) => concat(s.pipe(last()), s)))).completion).toEqual(
    defect(expect.any(OverflowError)),
  );
});

test("refuses bad arguments, and a bad result is a defect", () => {
  expect(() => fork(1 as never)).toThrow("fork: build must be a function, got 1");
  expect(() => fork((s) => s, { lead: 0 })).toThrow(/^fork: lead must be/);
  expect(probe(range(0, 1).pipe(fork(() => 1 as never))).completion).toEqual(defect(expect.any(TypeError)));
});

test("a fork whose branches have all left does not hold back the fork around it", () => {
  const total = range(0, 2_000_000).pipe(
    fork((outer) => outer.pipe(fork((inner) => zip(inner.pipe(first()), outer.pipe(count()))))),
  );
  expect(probe(total).values).toEqual([[0, 2_000_000]]);
});

test("nor does one that waits for its next branch", () => {
  const all = range(0, 5000).pipe(
    fork((outer) =>
      outer.pipe(
        fork((inner) => {
          const counted = zip(inner.pipe(first()), outer.pipe(count()));
          return concat(counted, inner.pipe(count()));
        }),
      ),
    ),
  );
  expect(probe(all).values).toEqual([[0, 5000], 5000]);
});
