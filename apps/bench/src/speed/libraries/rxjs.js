import * as rx from "rxjs";

export const { from, filter, map, concatMap, switchMap, merge, take, skip, takeWhile } = rx;
export const just = rx.of;
export const flatMap = rx.mergeMap;
export const distinct = rx.distinctUntilChanged;
export const scan = (seed, combine) => rx.scan(combine, seed);
export const pipe = (source, ...steps) => source.pipe(...steps);

const sum = map(([a, b]) => a + b);
export const zipSum = (a, b) => rx.zip(a, b).pipe(sum);
export const combineSum = (a, b) => rx.combineLatest([a, b]).pipe(sum);

export function subject() {
  const source = new rx.Subject();
  return { source, send: (value) => source.next(value) };
}

export const subscribe = (source, onValue) => source.subscribe(onValue);
export const cancel = (subscription) => subscription.unsubscribe();

export const drain = (source, next) =>
  new Promise((complete, error) => source.subscribe({ next, complete, error }));
