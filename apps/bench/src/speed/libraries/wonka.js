/** @import { Pipelines, Subjects } from "../library.js" */
import * as wonka from "wonka";

const sum = wonka.map((/** @type {[number, number]} */ [a, b]) => a + b);

/**
 * Its `zip` combines the latest values, and nothing pairs them by position.
 * @type {Omit<Pipelines<wonka.Source<number>>, "zipSum"> & Subjects<wonka.Source<number>, wonka.Subscription>}
 */
export const library = {
  pipe: wonka.pipe,
  from: wonka.fromArray,
  just: wonka.fromValue,
  filter: wonka.filter,
  map: wonka.map,
  scan: (seed, combine) => wonka.scan(combine, seed),
  skip: wonka.skip,
  take: wonka.take,
  takeWhile: wonka.takeWhile,
  // The library has no such operator.
  distinct() {
    /** @type {number | undefined} */
    let last;
    return wonka.filter((value) => {
      const changed = value !== last;
      last = value;
      return changed;
    });
  },
  flatMap: wonka.mergeMap,
  concatMap: wonka.concatMap,
  switchMap: wonka.switchMap,
  merge: (a, b) => wonka.merge([a, b]),
  combineSum: (a, b) => sum(wonka.combine(a, b)),
  subject() {
    /** @type {wonka.Subject<number>} */
    const { source, next } = wonka.makeSubject();
    return { source, send: next };
  },
  subscribe: (source, onValue) => wonka.subscribe(onValue)(source),
  cancel: (subscription) => subscription.unsubscribe(),
  // Every source here is synchronous, so all values have arrived on return.
  drain: (source, onValue) => void wonka.subscribe(onValue)(source),
};
