import { from, just, PassthroughSubject } from "@sluice/core";
import * as operators from "@sluice/operators";

export const { filter, map, scan, flatMap, concatMap, switchMap, merge } = operators;
export { from, just };
export const take = operators.prefix;
export const skip = operators.dropFirst;
export const takeWhile = operators.prefixWhile;
export const distinct = operators.removeDuplicates;
export const pipe = (source, ...steps) => source.pipe(...steps);

const sum = map(([a, b]) => a + b);
export const zipSum = (a, b) => operators.zip(a, b).pipe(sum);
export const combineSum = (a, b) => operators.combineLatest(a, b).pipe(sum);

export function subject() {
  const source = new PassthroughSubject();
  return { source, send: source.send };
}

export const subscribe = (source, onValue) => source.sink(onValue);
export const cancel = (subscription) => subscription.cancel();

export const drain = (source, value) =>
  new Promise((finished, failure) => source.sink({ value, finished, failure, defect: failure }));

export const paced = {
  batches: (values, { keep, change, add }, size, onValue) =>
    new Promise((resolve) => {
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
};
