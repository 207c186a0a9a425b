import { fail, from, just, type Publisher, range, type Scheduler } from "@sluice/core";
import * as op from "@sluice/operators";
import { timer } from "@sluice/schedulers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { paces, take } from "./drive";
import { settings } from "./pipelines";
import { mix, TICK, World } from "./world";

type Numbers = Publisher<number, unknown>;

interface Inner {
  run(group: Numbers, scheduler: Scheduler): Numbers;
  /** What it emits for a group of these values. */
  gives(values: number[]): number[];
}

const all = (values: number[]) => values;
const wait = (scheduler: Scheduler) => timer(TICK, { scheduler });
const slowly = (group: Numbers, scheduler: Scheduler) =>
  group.pipe(op.concatMap((n) => wait(scheduler).pipe(op.map(() => n))));
const sums = (a: Numbers, b: Numbers) => op.zip(a, b).pipe(op.map(([x, y]) => x + y));

const INNERS = {
  plain: { run: (group) => group, gives: all },
  slow: { run: slowly, gives: all },
  batched: { run: (group) => group.pipe(op.collect(300), op.concatMap(from)), gives: all },
  total: { run: (group) => group.pipe(op.count()), gives: (values) => [values.length] },
  "ends early": { run: (group) => group.pipe(op.prefix(2)), gives: (values) => values.slice(0, 2) },
  "is slow and ends early": {
    run: (group, scheduler) => slowly(group, scheduler).pipe(op.prefix(2)),
    gives: (values) => values.slice(0, 2),
  },
  "ignores its group": { run: () => just(-1), gives: () => [-1] },
  "ignores it for a while": { run: (_, scheduler) => slowly(just(-1), scheduler), gives: () => [-1] },
  "subscribes late": { run: (group, scheduler) => wait(scheduler).pipe(op.flatMap(() => group)), gives: all },
  "subscribes in turn": {
    run: (group, scheduler) => op.concat(slowly(group.pipe(op.first()), scheduler), group),
    gives: all,
  },
  "subscribes twice": {
    run: (group, scheduler) => op.merge(slowly(group, scheduler), group.pipe(op.ignoreOutput())),
    gives: all,
  },
  "zips with itself": { run: (group) => sums(group, group), gives: (values) => values.map((n) => 2 * n) },
  "zips far apart": {
    run: (group) => sums(group, group.pipe(op.dropFirst(1500))),
    gives: (values) => values.slice(1500).map((n, index) => n + (values[index] as number)),
  },
  "zips with its total": {
    run: (group) => sums(group, group.pipe(op.count())),
    gives: (values) => [(values[0] as number) + values.length],
  },
  nested: {
    run: (group) =>
      group.pipe(
        op.groupBy(
          (n) => n % 3,
          (inner) => inner,
        ),
      ),
    gives: all,
  },
} satisfies Record<string, Inner>;

const jobs = fc.record({
  length: fc.oneof(fc.nat(12), fc.constantFrom(1024, 1026, 4000)),
  keys: fc.constantFrom(1, 2, 5, 1500),
  sorted: fc.boolean(),
  timed: fc.boolean(),
  inners: fc.array(fc.constantFrom(...(Object.keys(INNERS) as (keyof typeof INNERS)[])), {
    minLength: 1,
    maxLength: 3,
  }),
  pace: paces,
});

/** What each key's inner emitted, what it should have, and the ending. Throws if the stream stalls. */
async function run(
  { length, keys, sorted, timed, inners, pace }: typeof jobs extends fc.Arbitrary<infer Job> ? Job : never,
  fails: boolean,
) {
  const world = new World();
  const { scheduler } = world;
  const keyOf = (n: number) => (sorted ? Math.floor((n * keys) / length) : mix(1, n) % keys);
  const innerOf = (key: number): Inner => INNERS[inners[key % inners.length] as keyof typeof INNERS];
  const numbers = timed ? slowly(range(0, length), scheduler) : range(0, length);
  const source = world.watched(fails ? numbers.pipe(op.append(fail("lost"))) : numbers) as Publisher<
    number,
    unknown
  >;
  const tagged = (group: Numbers, key: number) =>
    innerOf(key)
      .run(group, scheduler)
      .pipe(op.map((value) => ({ key, value })));
  const { values, completion } = await take(
    source.pipe(op.groupBy(keyOf, tagged, { scheduler })),
    world,
    pace,
  );

  const groups = new Map<number, { input: number[]; output: number[] }>();
  for (let n = 0; n < length; n++) {
    if (!groups.has(keyOf(n))) groups.set(keyOf(n), { input: [], output: [] });
    groups.get(keyOf(n))?.input.push(n);
  }
  for (const { key, value } of values) groups.get(key)?.output.push(value);
  const results = [...groups].map(([key, { input, output }]) => ({
    inner: innerOf(key),
    output,
    whole: innerOf(key).gives(input),
  }));
  return { results, completion };
}

test("groupBy ends, and each key gives what its inner makes of its values, for any keys, inners and pace", async () => {
  const property = fc.asyncProperty(jobs, async (job) => {
    const { results, completion } = await run(job, false);
    expect(completion).toEqual({ kind: "finished" });
    expect(results.filter(({ output, whole }) => `${output}` !== `${whole}`)).toEqual([]);
  });
  await fc.assert(property, settings(120));
});

test("upstream's failure gets through any inner, after all the values of one that takes them in turn", async () => {
  const property = fc.asyncProperty(jobs, async (job) => {
    const { results, completion } = await run(job, true);
    expect(completion).toEqual({ kind: "failure", error: "lost" });
    const wrong = results.filter(({ inner, output, whole }) => {
      const expected = [INNERS.plain, INNERS.slow, INNERS.nested].some((each) => each === inner)
        ? whole
        : whole.slice(0, output.length);
      return `${output}` !== `${expected}`;
    });
    expect(wrong).toEqual([]);
  });
  await fc.assert(property, settings(80));
});
