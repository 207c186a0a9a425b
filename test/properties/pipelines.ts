import { deferred } from "@sluice/core";
import { buffer, map } from "@sluice/operators";
import fc from "fast-check";
import * as rx from "rxjs";
import { rxSource, type Source, SYNCHRONOUS_SOURCES, sluiceSource, TIMED_SOURCES } from "./sources";
import { type Context, type RxContext, STEPS, type Step, type StepName } from "./steps";
import { digest, type Item, mix, type Stream, TICK, type World } from "./world";

interface Applied {
  step: StepName;
  n: number;
  second?: Pipeline;
}

/** A source and its steps, as data, so that fast-check can print and shrink it. */
export interface Pipeline {
  from: Source;
  steps: Applied[];
}

export interface Kind {
  timed: boolean;
  fails: boolean;
  allows(step: Step): boolean;
  /** Whether most sources, and not just a few, are about as long as the window or longer. */
  long?: boolean;
  sources?: readonly Source["source"][];
}

/** At least as many values as pass any point of the pipeline. */
function weight({ from, steps }: Pipeline): number {
  return steps.reduce((count, { step, second }) => {
    if (!second) return step.startsWith("retry") || step === "repeat" ? count * 3 : count + 1;
    return STEPS[step].takes === "inner" ? count * weight(second) : count + weight(second);
  }, from.length + 1);
}

/** Random trees of operators, up to three deep. */
export function pipelines(kind: Kind, depth = 2): fc.Arbitrary<Pipeline> {
  const names = (Object.keys(STEPS) as StepName[]).filter((name) => {
    const step = STEPS[name];
    return kind.allows(step) && (kind.timed || !step.timed) && (kind.fails || !step.fails);
  });
  const from = fc.record({
    source: fc.constantFrom(
      ...(kind.sources ?? [...SYNCHRONOUS_SOURCES, ...(kind.timed ? TIMED_SOURCES : [])]),
    ),
    length: fc.oneof(
      { weight: 5, arbitrary: fc.nat(7) },
      { weight: kind.long ? 15 : 1, arbitrary: fc.constantFrom(128, 255, 256, 257, 600) },
    ),
    seed: fc.nat(999),
    fails: kind.fails ? fc.constantFrom(false, false, true) : fc.constant(false),
  });
  const named = (branching: boolean) =>
    fc.noBias(fc.constantFrom(...names.filter((name) => branching === (STEPS[name].takes !== undefined))));
  const plain = fc.record({ step: named(false), n: fc.nat(3) });
  const step: fc.Arbitrary<Applied> =
    depth === 0
      ? plain
      : fc.oneof(plain, fc.record({ step: named(true), n: fc.nat(3), second: pipelines(kind, depth - 1) }));
  return fc
    .record({ from, steps: fc.array(step, { minLength: depth === 2 ? 1 : 0, maxLength: depth + 2 }) })
    .filter((pipeline) => weight(pipeline) <= 5000);
}

export interface Library<S> {
  source(node: Source, salt: number): S;
  defer(make: () => S): S;
  apply(step: Step, upstream: S, context: Context<S>): S;
}

/**
 * Each place in the tree has a salt of its own, from which its values and times come.
 *
 * @param distinct - Whether inners made of equal values differ too, so that their events never coincide.
 */
function build<S>(library: Library<S>, pipeline: Pipeline, salt: number, distinct: boolean): S {
  return pipeline.steps.reduce(
    (upstream, { step: name, n, second }, index) => {
      const step = STEPS[name];
      const own = mix(salt, -2 - index);
      const branch = (key: number) => build(library, second as Pipeline, mix(own, key), distinct);
      const apply = () => {
        let count = 0;
        return library.apply(step, upstream, {
          n,
          ms: 1 + (own % TICK) + TICK / 4,
          other: step.takes === "other" ? branch(0) : upstream,
          inner: (value) => branch(digest(value) + (distinct ? 1009 * count++ : 0)),
        });
      };
      return distinct && step.takes === "inner" ? library.defer(apply) : apply();
    },
    library.source(pipeline.from, salt),
  );
}

/** @param likeRx - Whether the steps that pace can change are always asked for everything, as they are in RxJS. */
export function sluiceLibrary(world: World, likeRx: boolean): Library<Stream> {
  const unpaced = (stream: Stream, paced: unknown) =>
    likeRx && paced ? stream.pipe(buffer({ size: Infinity, whenFull: "error" })) : stream;
  return {
    source: (node, salt) => unpaced(sluiceSource(node, salt, world), node.source === "timers"),
    defer: deferred,
    apply(step, upstream, context) {
      const result = step.sluice(upstream, { ...context, world, scheduler: world.scheduler });
      const items = (step.wraps ? result.pipe(map(digest)) : result) as Stream;
      return unpaced(items, step.pace ?? step.timed ?? step.takes ?? step.restarts);
    },
  };
}

export function toSluice(pipeline: Pipeline, world: World, likeRx = false): Stream {
  return build(sluiceLibrary(world, likeRx), pipeline, 1, likeRx);
}

export function rxLibrary(extras: Pick<RxContext, "scheduler" | "differs">): Library<rx.Observable<Item>> {
  return {
    source: (node, salt) => rxSource(node, salt, extras.scheduler),
    defer: rx.defer,
    apply(step, upstream, context) {
      const result = (step.rx as NonNullable<Step["rx"]>)(upstream, { ...context, ...extras });
      return (step.wraps ? result.pipe(rx.map(digest)) : result) as rx.Observable<Item>;
    },
  };
}

export function toRx(pipeline: Pipeline, extras: Parameters<typeof rxLibrary>[0]) {
  return build(rxLibrary(extras), pipeline, 1, true);
}

/** Seeded and quick. To explore: `SEED=7 RUNS=100 vitest run test/properties` makes 100 times as many runs. */
export function settings(runs: number) {
  return { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.RUNS ?? 1) };
}
