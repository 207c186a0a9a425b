import { from, just } from "@sluice/core";
import {
  combineLatest,
  combineLatestWith,
  concat,
  merge,
  mergeWith,
  race,
  sample,
  withLatestFrom,
  zip,
  zipWith,
} from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";

const input = [1, 2, 3];
const merged = { input, values: [1, 2, 3, 8, 9], compare: "unordered" } as const;
const withLabel = input.map((n): [number, string] => [n, "a"]);

export const cases = {
  merge: () => verifyOperator((upstream, { source }) => merge(upstream, source([8, 9])), merged),
  "merge: an array": () => verifyOperator((upstream) => merge(from([8, 9]), upstream), merged),
  mergeWith: () => verifyOperator((upstream, { source }) => upstream.pipe(mergeWith(source([8, 9]))), merged),
  concat: () =>
    verifyOperator((upstream, { source }) => concat(source([0]), upstream, source([8, 9])), {
      input,
      values: [0, 1, 2, 3, 8, 9],
    }),
  zip: () =>
    verifyOperator((upstream, { source }) => zip(upstream, source(["a", "a", "a", "unpaired"])), {
      input,
      values: withLabel,
    }),
  zipWith: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(zipWith(source(["a", "a"], { everyMs: 25 }))), {
      input,
      values: withLabel.slice(0, 2),
    }),
  combineLatest: () =>
    verifyOperator((upstream, { source }) => combineLatest(source(["a", "b"], { everyMs: 7 }), upstream), {
      input,
    }),
  "combineLatest: a constant": () =>
    verifyOperator((upstream) => combineLatest(just("a"), upstream), {
      input,
      values: input.map((n): [string, number] => ["a", n]),
    }),
  combineLatestWith: () =>
    verifyOperator(
      (upstream, { source }) => upstream.pipe(combineLatestWith(source(["a", "b"], { everyMs: 7 }))),
      {
        input,
      },
    ),
  race: () =>
    verifyOperator((upstream, { source }) => race(upstream, source([8, 9], { everyMs: 500 })), {
      input,
      values: input,
    }),
  withLatestFrom: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(withLatestFrom(source(["a"], { everyMs: 1 }))), {
      input,
      values: withLabel,
    }),
  sample: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(sample(source([0, 0], { everyMs: 25 }))), {
      drops: true,
    }),
  "combineLatest: an object": () =>
    verifyOperator((upstream, { source }) => combineLatest({ n: upstream, other: source([0]) }), {
      drops: true,
    }),
};
