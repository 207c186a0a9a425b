/** @import { Publisher, Scheduler } from "@sluice/core" */
import { always, empty, fail, just, never, range } from "@sluice/core";
import * as op from "@sluice/operators";

/** @type {<T>(value: T) => T} */
const same = (value) => value;
const yes = () => true;
const no = () => false;
/** @type {(total: number, value: number) => number} */
const latest = (_total, value) => value;
const nothing = () => {};
/** @param {number} value */
const pair = (value) => range(value, value + 2);

/** Real timers would take hours over 10 million waits. On this clock each wait lasts one microtask. */
let time = 0;
/** @type {Scheduler} */
const scheduler = {
  now: () => time,
  schedule(task, delayMs = 0) {
    const due = time + delayMs;
    let cancelled = false;
    Promise.resolve().then(() => {
      if (cancelled) return;
      time = Math.max(time, due);
      task();
    });
    return {
      cancel() {
        cancelled = true;
      },
    };
  },
};

/**
 * Each operator that passes a long stream on without losing values to a slow subscriber, set up so that it reads
 * the whole source. `collect()` and `multicast` are absent: they are documented to hold what they take.
 * @type {Record<string, (source: Publisher<number>) => Publisher<unknown, unknown>>}
 */
export const operators = {
  map: op.map(same),
  tryMap: op.tryMap(same),
  scan: op.scan(0, latest),
  tryScan: op.tryScan(0, latest),
  replaceNil: op.replaceNil(0),
  pairwise: op.pairwise(),
  enumerate: op.enumerate(),
  encode: op.encode(same),
  decode: op.decode(same),

  filter: op.filter((value) => value % 2 === 1),
  tryFilter: op.tryFilter((value) => value % 2 === 1),
  compactMap: op.compactMap(same),
  tryCompactMap: op.tryCompactMap(same),
  removeDuplicates: op.removeDuplicates(),
  ignoreOutput: op.ignoreOutput(),
  replaceEmpty: op.replaceEmpty(0),

  first: op.first(no),
  last: op.last(),
  prefix: op.prefix(1e9),
  prefixWhile: op.prefixWhile(yes),
  prefixUntil: op.prefixUntil(never()),
  dropFirst: op.dropFirst(),
  dropWhile: op.dropWhile(no),
  dropUntil: op.dropUntil(just()),
  outputAt: op.outputAt(1e9),
  outputIn: op.outputIn(1, 1e9),
  prepend: op.prepend(just(0)),
  append: op.append(just(0)),

  reduce: op.reduce(0, latest),
  tryReduce: op.tryReduce(0, latest),
  "collect(n)": op.collect(100),
  count: op.count(),
  min: op.min(),
  max: op.max(),
  contains: op.contains(-1),
  containsWhere: op.containsWhere(no),
  allSatisfy: op.allSatisfy(yes),

  flatMap: op.flatMap(pair),
  "flatMap, 8 at a time": op.flatMap(pair, { maxPublishers: 8 }),
  "flatMap, one long inner": (source) => just(source).pipe(op.flatMap(same)),
  concatMap: op.concatMap(just),
  "switchMap, one long inner": (source) => just(source).pipe(op.switchMap(same)),
  "switchToLatest, one long inner": (source) => just(source).pipe(op.switchToLatest()),
  "exhaustMap, one long inner": (source) => just(source).pipe(op.exhaustMap(same)),
  mapAsync: op.mapAsync(same, { concurrency: 8 }),
  "mapAsync, unordered": op.mapAsync(same, { concurrency: 8, ordered: false }),

  merge: (source) => op.merge(source, range(0, 1e6)),
  mergeWith: op.mergeWith(range(0, 1e6)),
  concat: (source) => op.concat(empty(), source),
  zip: (source) => op.zip(source, always(0)),
  zipWith: op.zipWith(always(0)),
  combineLatest: (source) => op.combineLatest(just(0), source),
  combineLatestWith: (source) => just(0).pipe(op.combineLatestWith(source)),
  race: (source) => op.race(never(), source),
  withLatestFrom: op.withLatestFrom(just(0)),

  mapError: op.mapError(same),
  catchError: (source) => fail("no").pipe(op.catchError(() => source)),
  tryCatch: op.tryCatch(empty),
  replaceError: op.replaceError(0),
  retry: op.retry(1),
  repeat: op.repeat(1),
  assertNoFailure: op.assertNoFailure(),
  catchDefect: op.catchDefect(same),
  materialize: op.materialize(),
  dematerialize: (source) => source.pipe(op.materialize(), op.dematerialize()),
  mapToResult: op.mapToResult(),

  delay: op.delay(1, { scheduler }),
  timeout: op.timeout(1e9),
  // No time passes while a synchronous source runs, so only `count` closes a batch. Its default is a million.
  "collectByTime, 1,000 a batch": op.collectByTime(1, { count: 1000, scheduler }),
  measureInterval: op.measureInterval({ scheduler }),
  receiveOn: op.receiveOn(scheduler),
  subscribeOn: op.subscribeOn(scheduler),

  buffer: op.buffer({ size: 1000 }),
  share: op.share(),
  "share with a replay": op.share({ replay: 1000 }),
  "makeConnectable, autoconnect": (source) => source.pipe(op.makeConnectable(), op.autoconnect()),

  handleEvents: op.handleEvents({ value: nothing, request: nothing }),
  finalize: op.finalize(nothing),
  print: op.print("", nothing),
  breakpoint: op.breakpoint({ value: no }),
  breakpointOnError: op.breakpointOnError(),
  trackActivity: op.trackActivity(new op.ActivityTracker()),
};
