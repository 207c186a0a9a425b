/** @import { Cancellable, Publisher, Subscription } from "@sluice/core" */
/** @import { Consumer, Library } from "../library.js" */

/**
 * One build of Sluice, today's or the released one, as a library for the scenarios.
 * @param {typeof import("@sluice/core")} core
 * @param {typeof import("@sluice/operators")} operators
 * @returns {Library<Publisher<number>, Cancellable>}
 */
export function adaptSluice({ from, just, PassthroughSubject }, operators) {
  const { filter, map, scan } = operators;
  const sum = map((/** @type {[number, number]} */ [a, b]) => a + b);

  /** @type {(source: Publisher<number, unknown>, value: Consumer) => Promise<void>} */
  const drain = (source, value) =>
    new Promise((finished, failure) => source.sink({ value, finished, failure, defect: failure }));

  return {
    pipe: (source, ...steps) => source.pipe(.../** @type {[]} */ (steps)),
    from,
    just,
    filter,
    map,
    scan,
    skip: operators.dropFirst,
    take: operators.prefix,
    takeWhile: operators.prefixWhile,
    distinct: operators.removeDuplicates,
    flatMap: operators.flatMap,
    concatMap: operators.concatMap,
    switchMap: operators.switchMap,
    merge: operators.merge,
    zipSum: (a, b) => operators.zip(a, b).pipe(sum),
    combineSum: (a, b) => operators.combineLatest(a, b).pipe(sum),
    subject() {
      /** @type {import("@sluice/core").PassthroughSubject<number>} */
      const source = new PassthroughSubject();
      return { source, send: source.send };
    },
    subscribe: (source, onValue) => source.sink(onValue),
    cancel: (subscription) => subscription.cancel(),
    drain,
    paced: {
      batches: (values, { keep, change, add }, size, onValue) =>
        new Promise((resolve) => {
          /** @type {Subscription} */
          let subscription;
          let left = size;
          from(values)
            .pipe(filter(keep), map(change), scan(0, add))
            .subscribe({
              receiveSubscription(given) {
                subscription = given;
                subscription.request(size);
              },
              receive(value) {
                onValue(value);
                if (--left === 0) {
                  left = size;
                  subscription.request(size);
                }
                return 0;
              },
              receiveCompletion: resolve,
            });
        }),
      async forAwait(values, { keep, change, add }, onValue) {
        for await (const value of from(values).pipe(filter(keep), map(change), scan(0, add))) onValue(value);
      },
      mapAsync: (values, work, onValue) => drain(from(values).pipe(operators.mapAsync(work)), onValue),
    },
  };
}
