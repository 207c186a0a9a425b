import {
  append,
  dropFirst,
  dropLast,
  dropUntil,
  dropWhile,
  first,
  last,
  outputAt,
  outputIn,
  prefix,
  prefixUntil,
  prefixWhile,
  prepend,
  suffix,
  tryDropWhile,
  tryPrefixWhile,
} from "@sluice/operators";
import { verifyOperator } from "@sluice/testing";

export const cases = {
  first: () => verifyOperator((upstream) => upstream.pipe(first()), { values: [1] }),
  "first: a predicate": () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(first(callback((n: number) => n > 2))), {
      values: [3],
    }),
  last: () => verifyOperator((upstream) => upstream.pipe(last()), { values: [5], greedy: true }),
  "last: a predicate": () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(last(callback((n: number) => n < 3))), {
      values: [2],
      greedy: true,
    }),
  prefix: () => verifyOperator((upstream) => upstream.pipe(prefix(3)), { values: [1, 2, 3] }),
  "prefix: none": () => verifyOperator((upstream) => upstream.pipe(prefix(0)), { values: [] }),
  "prefix: more than there are": () =>
    verifyOperator((upstream) => upstream.pipe(prefix(9)), { values: [1, 2, 3, 4, 5] }),
  prefixWhile: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(prefixWhile(callback((n: number) => n < 3))), {
      values: [1, 2],
    }),
  prefixUntil: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(prefixUntil(source([0, 1], { everyMs: 25 }))), {
      compare: "nothing",
    }),
  "prefixUntil: a trigger that never fires": () =>
    verifyOperator((upstream, { source }) => upstream.pipe(prefixUntil(source([]))), {
      values: [1, 2, 3, 4, 5],
    }),
  dropFirst: () => verifyOperator((upstream) => upstream.pipe(dropFirst(2)), { values: [3, 4, 5] }),
  dropWhile: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(dropWhile(callback((n: number) => n < 3))), {
      values: [3, 4, 5],
    }),
  dropUntil: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(dropUntil(source([0, 1], { everyMs: 25 }))), {}),
  outputAt: () => verifyOperator((upstream) => upstream.pipe(outputAt(2)), { values: [3] }),
  outputIn: () => verifyOperator((upstream) => upstream.pipe(outputIn(1, 3)), { values: [2, 3] }),
  prepend: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(prepend(source([8, 9]))), {
      values: [8, 9, 1, 2, 3, 4, 5],
    }),
  append: () =>
    verifyOperator((upstream, { source }) => upstream.pipe(append(source([8, 9]))), {
      values: [1, 2, 3, 4, 5, 8, 9],
    }),
  "prefixWhile: inclusive": () =>
    verifyOperator(
      (upstream, { callback }) =>
        upstream.pipe(
          prefixWhile(
            callback((n: number) => n < 3),
            { inclusive: true },
          ),
        ),
      { values: [1, 2, 3] },
    ),
  tryPrefixWhile: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(tryPrefixWhile(tryCallback((n: number) => n < 3))),
      { values: [1, 2] },
    ),
  tryDropWhile: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(tryDropWhile(tryCallback((n: number) => n < 3))),
      { values: [3, 4, 5] },
    ),
  suffix: () => verifyOperator((upstream) => upstream.pipe(suffix(2)), { values: [4, 5], greedy: true }),
  dropLast: () => verifyOperator((upstream) => upstream.pipe(dropLast(2)), { values: [1, 2, 3] }),
};
