import { from, just } from "@sluice/core";
import { concatMap, exhaustMap, flatMap, map, mapAsync, switchMap, switchToLatest } from "@sluice/operators";
import { type VerifyContext, verifyOperator } from "@sluice/testing";

const input = [1, 2, 3];
const values = [1, 10, 2, 20, 3, 30];
const pairs = ({ callback, source }: VerifyContext) => callback((n: number) => source([n, n * 10]));
const arrays = ({ callback }: VerifyContext) => callback((n: number) => from([n, n * 10]));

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
};
