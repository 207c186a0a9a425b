/** @import { Combiner, Consumer, Pipelines, Subjects } from "../library.js" */
import { createAdapter } from "@most/adapter";
import * as most from "@most/core";
import { asap, newDefaultScheduler } from "@most/scheduler";
import { pipe } from "./pipe.js";

/** @typedef {ReturnType<typeof most.now<number>>} Stream */
/** @typedef {Parameters<ReturnType<typeof most.now<unknown>>["run"]>[0]} Target */

const scheduler = newDefaultScheduler();

/**
 * @param {number} time
 * @param {unknown} array
 * @param {Target} sink
 */
function emitAll(time, array, sink) {
  const values = /** @type {number[]} */ (array);
  for (let index = 0; index < values.length; index++) sink.event(time, values[index]);
  sink.end(time);
}

class Sink {
  /**
   * @param {Consumer} onValue
   * @param {(time: number) => void} end
   * @param {(time: number, error: Error) => void} error
   */
  constructor(onValue, end, error) {
    this.onValue = onValue;
    this.end = end;
    this.error = error;
  }

  /**
   * @param {number} _time
   * @param {number} value
   */
  event(_time, value) {
    this.onValue(value);
  }
}

/** @type {Combiner} */
const sum = (a, b) => a + b;
const ignore = () => {};

/** @type {Pipelines<Stream> & Subjects<Stream, { dispose(): void }>} */
export const library = {
  pipe,
  // The library has no array source; this is the least that keeps its rule that no event comes during `run`.
  from: (values) =>
    most.newStream((/** @type {Target} */ sink, scheduler) =>
      asap(most.propagateTask(emitAll, values, sink), scheduler),
    ),
  just: most.now,
  filter: (keep) => most.filter(keep),
  map: (change) => most.map(change),
  scan: (seed, combine) => most.scan(combine, seed),
  skip: (count) => most.skip(count),
  take: (count) => most.take(count),
  takeWhile: (keep) => most.takeWhile(keep),
  distinct: () => most.skipRepeats,
  flatMap: (inner) => most.chain(inner),
  concatMap: (inner) => most.concatMap(inner),
  switchMap: (inner) => (source) => most.switchLatest(most.map(inner, source)),
  merge: (a, b) => most.merge(a, b),
  zipSum: (a, b) => most.zip(sum, a, b),
  combineSum: (a, b) => most.combine(sum, a, b),
  subject() {
    const [send, source] = createAdapter();
    return { source, send };
  },
  subscribe: (source, onValue) => most.run(new Sink(onValue, ignore, ignore), scheduler, source),
  cancel: (subscription) => subscription.dispose(),
  drain: (source, onValue) =>
    new Promise((resolve, reject) => {
      most.run(new Sink(onValue, resolve, (_time, error) => reject(error)), scheduler, source);
    }),
};
