import * as wonka from "wonka";

export const { pipe, filter, map, concatMap, switchMap, take, skip, takeWhile } = wonka;
export const from = wonka.fromArray;
export const just = wonka.fromValue;
export const flatMap = wonka.mergeMap;
export const scan = (seed, combine) => wonka.scan(combine, seed);
export const merge = (a, b) => wonka.merge([a, b]);

// The library has no such operator.
export function distinct() {
  let last;
  return filter((value) => {
    const changed = value !== last;
    last = value;
    return changed;
  });
}

// Its `zip` combines the latest values, and nothing pairs them by position.
export const combineSum = (a, b) => map(([x, y]) => x + y)(wonka.combine(a, b));

export function subject() {
  const { source, next } = wonka.makeSubject();
  return { source, send: next };
}

export const subscribe = (source, onValue) => wonka.subscribe(onValue)(source);
export const cancel = (subscription) => subscription.unsubscribe();

// Every source here is synchronous, so all values have arrived on return.
export const drain = (source, onValue) => void subscribe(source, onValue);
