import { from, just, type Publisher } from "@sluice/core";
import {
  collect,
  concatMap,
  exhaustMap,
  expand,
  flatMap,
  groupBy,
  map,
  mapAsync,
  prefix,
  switchMap,
  switchToLatest,
  zip,
} from "@sluice/operators";
import { type VerifyContext, verifyOperator } from "@sluice/testing";

const input = [1, 2, 3];
const values = [1, 10, 2, 20, 3, 30];
const pairs = ({ callback, source }: VerifyContext) => callback((n: number) => source([n, n * 10]));
const arrays = ({ callback }: VerifyContext) => callback((n: number) => from([n, n * 10]));
const children = ({ callback, source }: VerifyContext) =>
  callback((n: number) => source(n < 4 ? [2 * n, 2 * n + 1] : []));
const parity = (n: number) => n % 2;

/** Work that takes less time the later it starts, and holds a resource until it ends or is aborted. */
const slowWork = ({ scheduler, tryCallback, resource }: VerifyContext) =>
  tryCallback(
    (n: number, signal: AbortSignal) =>
      new Promise<number>((resolve) => {
        if (signal.aborted) return;
        const release = resource("call");
        const task = scheduler.schedule(
          () => {
            release();
            resolve(n * 2);
          },
          70 - n * 20,
        );
        signal.addEventListener("abort", () => {
          task.cancel();
          release();
        });
      }),
  );

export const cases = {
  flatMap: () =>
    verifyOperator((upstream, context) => upstream.pipe(flatMap(pairs(context))), {
      input,
      values,
      compare: "unordered",
    }),
  "flatMap: one at a time": () =>
    verifyOperator((upstream, context) => upstream.pipe(flatMap(pairs(context), { maxPublishers: 1 })), {
      input,
      values,
    }),
  "flatMap: arrays": () =>
    verifyOperator((upstream, context) => upstream.pipe(flatMap(arrays(context))), { input, values }),
  concatMap: () =>
    verifyOperator((upstream, context) => upstream.pipe(concatMap(pairs(context))), { input, values }),
  "concatMap: arrays": () =>
    verifyOperator((upstream, context) => upstream.pipe(concatMap(arrays(context))), { input, values }),
  switchMap: () =>
    verifyOperator((upstream, context) => upstream.pipe(switchMap(pairs(context))), { input, drops: true }),
  "switchMap: just": () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(switchMap(callback((n: number) => just(n)))), {
      input,
      values: input,
      drops: true,
    }),
  switchToLatest: () =>
    verifyOperator((upstream, context) => upstream.pipe(map(pairs(context)), switchToLatest()), {
      input,
      drops: true,
    }),
  exhaustMap: () =>
    verifyOperator((upstream, context) => upstream.pipe(exhaustMap(pairs(context))), { input, drops: true }),
  mapAsync: () =>
    verifyOperator(
      (upstream, { tryCallback }) => upstream.pipe(mapAsync(tryCallback(async (n: number) => n * 2))),
      {
        input,
        values: [2, 4, 6],
      },
    ),
  "mapAsync: concurrent": () =>
    verifyOperator((upstream, context) => upstream.pipe(mapAsync(slowWork(context), { concurrency: 2 })), {
      input,
      values: [2, 4, 6],
    }),
  "mapAsync: unordered": () =>
    verifyOperator(
      (upstream, context) => upstream.pipe(mapAsync(slowWork(context), { concurrency: 2, ordered: false })),
      { input, values: [2, 4, 6], compare: "unordered" },
    ),
  "mapAsync: by key": () =>
    verifyOperator(
      (upstream, context) =>
        upstream.pipe(
          mapAsync(slowWork(context), { concurrency: 2, key: context.callback((n: number) => n < 3) }),
        ),
      { input, values: [2, 4, 6] },
    ),
  "mapAsync: failing fast": () =>
    verifyOperator(
      (upstream, context) => upstream.pipe(mapAsync(slowWork(context), { concurrency: 2, failFast: true })),
      { input, values: [2, 4, 6], drops: true },
    ),
  expand: () =>
    verifyOperator((upstream, context) => upstream.pipe(expand(children(context))), {
      input: [1],
      values: [1, 2, 3, 4, 5, 6, 7],
      endsOnDemand: true,
    }),
  "expand: several at a time": () =>
    verifyOperator((upstream, context) => upstream.pipe(expand(children(context), { maxPublishers: 2 })), {
      input: [2, 3],
      values: [2, 3, 4, 5, 6, 7],
      compare: "unordered",
      endsOnDemand: true,
      drops: true,
    }),
  groupBy: () =>
    verifyOperator(
      (upstream, { callback }) =>
        upstream.pipe(
          groupBy(
            callback(parity),
            callback((group: Publisher<number, Error>) => group),
          ),
        ),
      { values: [1, 2, 3, 4, 5] },
    ),
  "groupBy: totals": () =>
    verifyOperator((upstream) => upstream.pipe(groupBy(parity, (group) => group.pipe(collect()))), {
      values: [
        [1, 3, 5],
        [2, 4],
      ],
      greedy: true,
    }),
  "groupBy: slow inners that end early": () =>
    verifyOperator(
      (upstream, context) =>
        upstream.pipe(groupBy(parity, (group) => group.pipe(concatMap(pairs(context)), prefix(3)))),
      { values: [1, 10, 3, 2, 20, 4], compare: "unordered", drops: true },
    ),
  "groupBy: two subscribers, and idle": () =>
    verifyOperator(
      (upstream, { scheduler }) =>
        upstream.pipe(
          groupBy(parity, (group) => zip(group, group).pipe(map(([a, b]) => a + b)), { idle: 15, scheduler }),
        ),
      { values: [2, 4, 6, 8, 10] },
    ),
};
