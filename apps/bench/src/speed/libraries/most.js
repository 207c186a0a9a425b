import { createAdapter } from "@most/adapter";
import * as most from "@most/core";
import { asap, newDefaultScheduler } from "@most/scheduler";

const scheduler = newDefaultScheduler();

function emitAll(time, values, sink) {
  for (let index = 0; index < values.length; index++) sink.event(time, values[index]);
  sink.end(time);
}

// The library has no array source; this is the least that keeps its rule that no event comes during `run`.
export const from = (values) =>
  most.newStream((sink, scheduler) => asap(most.propagateTask(emitAll, values, sink), scheduler));

export const scan = (seed, combine) => most.scan(combine, seed);
export const { filter, map, concatMap, merge, take, skip, takeWhile } = most;
export const just = most.now;
export const flatMap = most.chain;
export const distinct = () => most.skipRepeats;
export const switchMap = (transform) => (source) => most.switchLatest(most.map(transform, source));
export { pipe } from "./pipe.js";

const sum = (a, b) => a + b;
export const zipSum = (a, b) => most.zip(sum, a, b);
export const combineSum = (a, b) => most.combine(sum, a, b);

export function subject() {
  const [send, source] = createAdapter();
  return { source, send };
}

class Sink {
  constructor(onValue, end, error) {
    this.onValue = onValue;
    this.end = end;
    this.error = error;
  }

  event(_time, value) {
    this.onValue(value);
  }
}

const ignore = () => {};
export const subscribe = (source, onValue) => most.run(new Sink(onValue, ignore, ignore), scheduler, source);
export const cancel = (subscription) => subscription.dispose();

export const drain = (source, onValue) =>
  new Promise((resolve, reject) => {
    most.run(new Sink(onValue, resolve, (_time, error) => reject(error)), scheduler, source);
  });
