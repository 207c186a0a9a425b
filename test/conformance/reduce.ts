import {
  allSatisfy,
  collect,
  collectUntil,
  contains,
  containsWhere,
  count,
  max,
  min,
  reduce,
  tryMax,
  tryMin,
  tryReduce,
} from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";

export const cases = {
  reduce: () =>
    verifyOperator(
      (upstream, { callback }) =>
        upstream.pipe(
          reduce(
            0,
            callback((sum: number, n: number) => sum + n),
          ),
        ),
      { values: [15], greedy: true },
    ),
  tryReduce: () =>
    verifyOperator(
      (upstream, { tryCallback }) =>
        upstream.pipe(
          tryReduce(
            0,
            tryCallback((sum: number, n: number) => sum + n),
          ),
        ),
      { values: [15], greedy: true },
    ),
  collect: () =>
    verifyOperator((upstream) => upstream.pipe(collect()), { values: [[1, 2, 3, 4, 5]], greedy: true }),
  "collect: in batches": () =>
    verifyOperator((upstream) => upstream.pipe(collect(2)), { values: [[1, 2], [3, 4], [5]] }),
  count: () => verifyOperator((upstream) => upstream.pipe(count()), { values: [5], greedy: true }),
  min: () => verifyOperator((upstream) => upstream.pipe(min()), { values: [1], greedy: true }),
  max: () =>
    verifyOperator(
      (upstream, { callback }) => upstream.pipe(max(callback((a: number, b: number) => a - b))),
      { values: [5], greedy: true },
    ),
  contains: () => verifyOperator((upstream) => upstream.pipe(contains(3)), { values: [true], greedy: true }),
  "contains: no match": () =>
    verifyOperator((upstream) => upstream.pipe(contains(9)), { values: [false], greedy: true }),
  containsWhere: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(containsWhere(callback((n: number) => n > 2))), {
      values: [true],
      greedy: true,
    }),
  allSatisfy: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(allSatisfy(callback((n: number) => n < 3))), {
      values: [false],
      greedy: true,
    }),
  "collect: flushing on failure": () =>
    verifyOperator((upstream) => upstream.pipe(collect(2, { flushOnFailure: true })), {
      values: [[1, 2], [3, 4], [5]],
    }),
  collectUntil: () =>
    verifyOperator(
      (upstream, { source }) =>
        upstream.pipe(collectUntil(source([0, 0], { everyMs: 25 }), { flushOnFailure: true })),
      { compare: (batches) => batches.flat() },
    ),
  tryMin: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(tryMin(tryCallback((a: number, b: number) => a - b))),
      { values: [1], greedy: true },
    ),
  tryMax: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(tryMax(tryCallback((a: number, b: number) => a - b))),
      { values: [5], greedy: true },
    ),
};
