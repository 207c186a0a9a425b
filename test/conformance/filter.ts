import {
  compactMap,
  distinct,
  filter,
  ignoreOutput,
  removeDuplicates,
  replaceEmpty,
  tryCompactMap,
  tryFilter,
  tryRemoveDuplicates,
} from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";

export const cases = {
  filter: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(filter(callback((n: number) => n % 2))), {
      values: [1, 3, 5],
    }),
  tryFilter: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(tryFilter(tryCallback((n: number) => n % 2))),
      { values: [1, 3, 5] },
    ),
  compactMap: () =>
    verifyOperator(
      (upstream, { callback }) => upstream.pipe(compactMap(callback((n: number) => (n % 2 ? null : -n)))),
      { values: [-2, -4] },
    ),
  tryCompactMap: () =>
    verifyOperator(
      (upstream, { tryCallback }) =>
        upstream.pipe(tryCompactMap(tryCallback((n: number) => (n % 2 ? null : -n)))),
      { values: [-2, -4] },
    ),
  removeDuplicates: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(removeDuplicates(callback(Object.is))), {
      input: [1, 1, 2, 2, 1],
      values: [1, 2, 1],
    }),
  ignoreOutput: () =>
    verifyOperator((upstream) => upstream.pipe(ignoreOutput()), { values: [], greedy: true }),
  replaceEmpty: () =>
    verifyOperator((upstream) => upstream.pipe(replaceEmpty(0)), { values: [1, 2, 3, 4, 5] }),
  "replaceEmpty: an empty upstream": () =>
    verifyOperator((upstream) => upstream.pipe(replaceEmpty(0)), { input: [] as number[], values: [0] }),
  distinct: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(distinct(callback((n: number) => n % 3))), {
      values: [1, 2, 3],
    }),
  tryRemoveDuplicates: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(tryRemoveDuplicates(tryCallback(Object.is))),
      { input: [1, 1, 2, 2, 1], values: [1, 2, 1] },
    ),
};
