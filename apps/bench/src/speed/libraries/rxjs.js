/** @import { Pipelines, Subjects } from "../library.js" */
import * as rx from "rxjs";

const sum = rx.map((/** @type {[number, number]} */ [a, b]) => a + b);

/** @type {Pipelines<rx.Observable<number>> & Subjects<rx.Observable<number>, rx.Subscription>} */
export const library = {
  pipe: (source, ...steps) => source.pipe(.../** @type {[]} */ (steps)),
  from: (values) => rx.from(values),
  just: rx.of,
  filter: rx.filter,
  map: rx.map,
  scan: (seed, combine) => rx.scan(combine, seed),
  skip: rx.skip,
  take: rx.take,
  takeWhile: rx.takeWhile,
  distinct: rx.distinctUntilChanged,
  flatMap: (inner) => rx.mergeMap(inner),
  concatMap: (inner) => rx.concatMap(inner),
  switchMap: (inner) => rx.switchMap(inner),
  merge: (a, b) => rx.merge(a, b),
  zipSum: (a, b) => rx.zip(a, b).pipe(sum),
  combineSum: (a, b) => rx.combineLatest([a, b]).pipe(sum),
  subject() {
    /** @type {rx.Subject<number>} */
    const source = new rx.Subject();
    return { source, send: (value) => source.next(value) };
  },
  subscribe: (source, onValue) => source.subscribe(onValue),
  cancel: (subscription) => subscription.unsubscribe(),
  drain: (source, next) =>
    new Promise((resolve, error) => source.subscribe({ next, complete: () => resolve(undefined), error })),
};
