import { empty, from, never, PassthroughSubject, type Publisher } from "@sluice/core";
import * as op from "@sluice/operators";
import * as rx from "rxjs";
import { digest, type Item, mix, type Stream, TICK, type World } from "./world";

/** What a step is built from. `S` is the library's stream. */
export interface Context<S> {
  /** From 0 to 3. */
  n: number;
  ms: number;
  /** The step's second pipeline, if it has one. */
  other: S;
  /** That pipeline anew, with other values and times on each call. */
  inner(value: Item): S;
}

export interface SluiceContext extends Context<Stream> {
  world: World;
  scheduler: World["scheduler"];
}

export interface RxContext extends Context<rx.Observable<Item>> {
  scheduler: rx.SchedulerLike;
  /** Says that the run has met an intended difference. */
  differs(): void;
}

export interface Step {
  sluice(upstream: Stream, context: SluiceContext): Publisher<unknown, unknown>;
  /** The same in RxJS. Where it is not the plain namesake, `rxjs-differences.test.ts` shows why. */
  rx?(upstream: rx.Observable<Item>, context: RxContext): rx.Observable<unknown>;
  /** How it uses a second pipeline: once, or once for each value. */
  takes?: "other" | "inner";
  /** Whether it emits something other than items. */
  wraps?: true;
  timed?: true;
  /** Whether it subscribes to upstream again, which waits until the values before the ending are taken. */
  restarts?: true;
  /** Whether it can fail by itself. */
  fails?: true;
  /** Whether each value's fate is independent of the values around it. */
  orderless?: true;
  /** Unless set, the result is the same at any pace. */
  pace?: "decides the order" | "matters on a clock" | "matters";
}

const keeps = (n: number) => (value: Item) => digest(value) % (n + 2) !== 0;
const rare = (n: number) => (value: Item) => digest(value) === n;
const common = (n: number) => (value: Item) => digest(value) !== n;
const shifted = (value: Item) => (value === 3 ? undefined : digest(value) + 1);
const total = (sum: number, value: Item) => (sum * 3 + digest(value)) % 101;
const ascending = (a: Item, b: Item) => digest(a) - digest(b);
const alike = (a: Item, b: Item) => a === b;
const keyOf = (n: number) => (value: Item) => digest(value) % (n + 1);
/** Two smaller numbers, or none, so that each value is the root of a small tree. */
const halves = (value: Item): Item[] => (digest(value) < 2 ? [] : [digest(value) >> 1, digest(value) >> 3]);
const refusing =
  <Args extends unknown[], Result>(n: number, callback: (...values: Args) => Result) =>
  (...values: Args) => {
    if (values.at(-1) === n + 4) throw "refused";
    return callback(...values);
  };
/** Sizes on both sides of the window of 256. */
const size = (n: number) => [1, 2, 7, 300][n] as number;
const calm = (stream: Stream) => stream.pipe(op.replaceError(0));
const rxCalm = (stream: rx.Observable<Item>) => stream.pipe(rx.catchError(() => rx.of(0)));
const trigger = (stream: Stream) => calm(stream).pipe(op.append(never()));
const rxTrigger = (stream: rx.Observable<Item>) => rx.concat(rxCalm(stream), rx.NEVER);
/** Late, since RxJS subscribes to the trigger second and Sluice first. */
const signals = (c: SluiceContext) => c.other.pipe(op.delay(c.ms, { scheduler: c.scheduler }));
const rxSignals = (c: RxContext) =>
  c.other.pipe(rx.materialize(), rx.delay(c.ms, c.scheduler), rx.dematerialize());
const present = rx.filter((value) => value !== undefined);

/** RxJS takes all of a long input at once, so it meets the failure behind it before Sluice does. */
function rxZip(inputs: rx.Observable<Item>[], { differs }: RxContext) {
  return rx.zip(
    inputs.map((input) =>
      rx.defer(() => {
        let count = 0;
        return input.pipe(rx.tap({ next: () => count++, error: () => count >= 128 && differs() }));
      }),
    ),
  );
}

function work({ world, ms, n }: SluiceContext, failing: boolean) {
  const result = failing ? refusing(n, shifted) : shifted;
  return (value: Item, signal: AbortSignal) =>
    world.later(mix(ms, digest(value)) % TICK, signal, () => result(value));
}

const table = {
  map: {
    sluice: (s, c) => s.pipe(op.map(c.world.counted(shifted))),
    rx: (s) => s.pipe(rx.map(shifted)),
    orderless: true,
  },
  tryMap: {
    sluice: (s, c) => s.pipe(op.tryMap(refusing(c.n, shifted))),
    rx: (s, c) => s.pipe(rx.map((value) => refusing(c.n, shifted)(value))),
    fails: true,
  },
  scan: {
    sluice: (s, c) => s.pipe(op.scan(0, c.world.counted(total))),
    rx: (s) => s.pipe(rx.scan(total, 0)),
  },
  tryScan: {
    sluice: (s, c) => s.pipe(op.tryScan(0, refusing(c.n, total))),
    rx: (s, c) => s.pipe(rx.scan((sum, value) => refusing(c.n, total)(sum, value), 0)),
    fails: true,
  },
  replaceNil: {
    sluice: (s) => s.pipe(op.replaceNil(5)),
    rx: (s) => s.pipe(rx.map((value) => value ?? 5)),
    orderless: true,
  },
  pairwise: { sluice: (s) => s.pipe(op.pairwise()), rx: (s) => s.pipe(rx.pairwise()), wraps: true },
  enumerate: { sluice: (s) => s.pipe(op.enumerate()), wraps: true },
  sliding: {
    sluice: (s, c) => s.pipe(op.sliding(c.n + 1, { step: 1 + (c.n % 3) * 2 })),
    rx: (s, c) =>
      s.pipe(
        rx.bufferCount(c.n + 1, 1 + (c.n % 3) * 2),
        rx.filter((batch) => batch.length > c.n),
      ),
    wraps: true,
  },
  "encode and decode": {
    sluice: (s) =>
      s.pipe(
        op.encode((value: Item) => String(value)),
        op.decode((text: string) => (text === "undefined" ? undefined : Number(text))),
      ),
    orderless: true,
  },

  filter: {
    sluice: (s, c) => s.pipe(op.filter(c.world.counted(keeps(c.n)))),
    rx: (s, c) => s.pipe(rx.filter(keeps(c.n))),
    orderless: true,
  },
  tryFilter: {
    sluice: (s, c) => s.pipe(op.tryFilter(refusing(c.n, keeps(c.n)))),
    rx: (s, c) => s.pipe(rx.filter((value) => refusing(c.n, keeps(c.n))(value))),
    fails: true,
  },
  compactMap: {
    sluice: (s, c) => s.pipe(op.compactMap(c.world.counted(shifted))),
    rx: (s) => s.pipe(rx.map(shifted), present),
    orderless: true,
  },
  tryCompactMap: { sluice: (s, c) => s.pipe(op.tryCompactMap(refusing(c.n, shifted))), fails: true },
  removeDuplicates: {
    sluice: (s) => s.pipe(op.removeDuplicates()),
    rx: (s) => s.pipe(rx.distinctUntilChanged()),
  },
  tryRemoveDuplicates: {
    sluice: (s, c) => s.pipe(op.tryRemoveDuplicates(refusing(c.n, alike))),
    rx: (s, c) => s.pipe(rx.distinctUntilChanged(refusing(c.n, alike))),
    fails: true,
  },
  distinct: {
    sluice: (s, c) => s.pipe(op.distinct(c.world.counted(keyOf(c.n + 4)))),
    rx: (s, c) => s.pipe(rx.distinct(keyOf(c.n + 4))),
  },
  ignoreOutput: { sluice: (s) => s.pipe(op.ignoreOutput()), rx: (s) => s.pipe(rx.ignoreElements()) },
  replaceEmpty: {
    sluice: (s) => s.pipe(op.replaceEmpty(undefined)),
    rx: (s) => s.pipe(rx.defaultIfEmpty(undefined)),
    orderless: true,
  },

  first: {
    sluice: (s, c) => s.pipe(op.first(c.world.counted(keeps(c.n)))),
    rx: (s, c) => s.pipe(rx.filter(keeps(c.n)), rx.take(1)),
  },
  last: { sluice: (s) => s.pipe(op.last()), rx: (s) => s.pipe(rx.takeLast(1)) },
  prefix: {
    sluice: (s, c) => s.pipe(op.prefix(size(c.n) - 1)),
    rx: (s, c) => s.pipe(rx.take(size(c.n) - 1)),
  },
  prefixWhile: {
    sluice: (s, c) => s.pipe(op.prefixWhile(c.world.counted(common(c.n)))),
    rx: (s, c) => s.pipe(rx.takeWhile(common(c.n))),
  },
  "prefixWhile, inclusive": {
    sluice: (s, c) => s.pipe(op.prefixWhile(c.world.counted(common(c.n)), { inclusive: true })),
    rx: (s, c) => s.pipe(rx.takeWhile(common(c.n), true)),
  },
  tryPrefixWhile: {
    sluice: (s, c) => s.pipe(op.tryPrefixWhile(refusing(c.n, common(c.n)))),
    rx: (s, c) => s.pipe(rx.takeWhile((value) => refusing(c.n, common(c.n))(value))),
    fails: true,
  },
  tryDropWhile: {
    sluice: (s, c) => s.pipe(op.tryDropWhile(refusing(c.n, keeps(c.n)))),
    rx: (s, c) => s.pipe(rx.skipWhile((value) => refusing(c.n, keeps(c.n))(value))),
    fails: true,
  },
  suffix: { sluice: (s, c) => s.pipe(op.suffix(size(c.n))), rx: (s, c) => s.pipe(rx.takeLast(size(c.n))) },
  dropLast: {
    sluice: (s, c) => s.pipe(op.dropLast(size(c.n) - 1)),
    rx: (s, c) => s.pipe(rx.skipLast(size(c.n) - 1)),
  },
  dropFirst: { sluice: (s, c) => s.pipe(op.dropFirst(c.n)), rx: (s, c) => s.pipe(rx.skip(c.n)) },
  dropWhile: {
    sluice: (s, c) => s.pipe(op.dropWhile(c.world.counted(keeps(c.n)))),
    rx: (s, c) => s.pipe(rx.skipWhile(keeps(c.n))),
  },
  outputAt: { sluice: (s, c) => s.pipe(op.outputAt(c.n)), rx: (s, c) => s.pipe(rx.skip(c.n), rx.take(1)) },
  outputIn: {
    sluice: (s, c) => s.pipe(op.outputIn(c.n, c.n + size(c.n))),
    rx: (s, c) => s.pipe(rx.skip(c.n), rx.take(size(c.n))),
  },
  prefixUntil: {
    sluice: (s, c) => s.pipe(op.prefixUntil(trigger(c.other))),
    rx: (s, c) => s.pipe(rx.takeUntil(rxTrigger(c.other))),
    takes: "other",
    pace: "matters on a clock",
  },
  dropUntil: {
    sluice: (s, c) => s.pipe(op.dropUntil(trigger(c.other))),
    rx: (s, c) => s.pipe(rx.skipUntil(rxTrigger(c.other))),
    takes: "other",
    pace: "matters on a clock",
  },
  prepend: {
    sluice: (s, c) => s.pipe(op.prepend(c.other)),
    rx: (s, c) => rx.concat(c.other, s),
    takes: "other",
    orderless: true,
  },
  append: {
    sluice: (s, c) => s.pipe(op.append(c.other)),
    rx: (s, c) => s.pipe(rx.concatWith(c.other)),
    takes: "other",
    orderless: true,
  },

  reduce: {
    sluice: (s, c) => s.pipe(op.reduce(0, c.world.counted(total))),
    rx: (s) => s.pipe(rx.reduce(total, 0)),
  },
  tryReduce: { sluice: (s, c) => s.pipe(op.tryReduce(0, refusing(c.n, total))), fails: true },
  collect: { sluice: (s) => s.pipe(op.collect()), rx: (s) => s.pipe(rx.toArray()), wraps: true },
  "collect(n)": {
    sluice: (s, c) => s.pipe(op.collect(size(c.n))),
    rx: (s, c) => s.pipe(rx.bufferCount(size(c.n))),
    wraps: true,
  },
  "collect(n), flushing on failure": {
    sluice: (s, c) => s.pipe(op.collect(size(c.n), { flushOnFailure: true })),
    wraps: true,
  },
  collectUntil: {
    sluice: (s, c) => s.pipe(op.collectUntil(signals(c))),
    rx: (s, c) =>
      s.pipe(
        rx.buffer(rxSignals(c)),
        rx.filter((batch) => batch.length > 0),
      ),
    takes: "other",
    timed: true,
    wraps: true,
    pace: "matters",
  },
  "collectUntil, flattened": {
    sluice: (s, c) => s.pipe(op.collectUntil(calm(c.other), { flushOnFailure: true }), op.concatMap(from)),
    takes: "other",
    orderless: true,
  },
  tryMin: { sluice: (s, c) => s.pipe(op.tryMin(refusing(c.n, ascending))), wraps: true, fails: true },
  tryMax: { sluice: (s, c) => s.pipe(op.tryMax(refusing(c.n, ascending))), wraps: true, fails: true },
  count: { sluice: (s) => s.pipe(op.count()), rx: (s) => s.pipe(rx.count()), orderless: true },
  min: { sluice: (s) => s.pipe(op.min(ascending)), rx: (s) => s.pipe(rx.min(ascending)), wraps: true },
  max: { sluice: (s) => s.pipe(op.max(ascending)), rx: (s) => s.pipe(rx.max(ascending)), wraps: true },
  contains: { sluice: (s, c) => s.pipe(op.contains<Item>(c.n)), wraps: true, orderless: true },
  containsWhere: { sluice: (s, c) => s.pipe(op.containsWhere(c.world.counted(rare(c.n)))), wraps: true },
  allSatisfy: {
    sluice: (s, c) => s.pipe(op.allSatisfy(c.world.counted(common(c.n)))),
    rx: (s, c) => s.pipe(rx.every(common(c.n))),
    wraps: true,
  },

  concatMap: {
    sluice: (s, c) => s.pipe(op.concatMap(c.world.counted(c.inner))),
    rx: (s, c) =>
      s.pipe(
        rx.materialize(),
        rx.concatMap((event) =>
          event.kind === "N" ? c.inner(event.value) : rx.of(event).pipe(rx.dematerialize()),
        ),
      ),
    takes: "inner",
  },
  "flatMap, one at a time": {
    sluice: (s, c) => calm(s).pipe(op.flatMap(c.world.counted(c.inner), { maxPublishers: 1 })),
    rx: (s, c) => rxCalm(s).pipe(rx.mergeMap(c.inner, 1)),
    takes: "inner",
  },
  "flatMap, a few at a time": {
    sluice: (s, c) => calm(s).pipe(op.flatMap(c.world.counted(c.inner), { maxPublishers: c.n + 2 })),
    rx: (s, c) => rxCalm(s).pipe(rx.mergeMap(c.inner, c.n + 2)),
    takes: "inner",
    pace: "decides the order",
    orderless: true,
  },
  flatMap: {
    sluice: (s, c) => s.pipe(op.flatMap(c.world.counted(c.inner))),
    rx: (s, c) => s.pipe(rx.mergeMap(c.inner)),
    takes: "inner",
    pace: "decides the order",
    orderless: true,
  },
  switchMap: {
    sluice: (s, c) => s.pipe(op.switchMap(c.world.counted(c.inner))),
    rx: (s, c) => s.pipe(rx.switchMap(c.inner)),
    takes: "inner",
    pace: "matters",
  },
  switchToLatest: {
    sluice: (s, c) => s.pipe(op.map(c.inner), op.switchToLatest()),
    rx: (s, c) => s.pipe(rx.map(c.inner), rx.switchAll()),
    takes: "inner",
    pace: "matters",
  },
  exhaustMap: {
    sluice: (s, c) => s.pipe(op.exhaustMap(c.world.counted(c.inner))),
    rx: (s, c) => s.pipe(rx.exhaustMap(c.inner)),
    takes: "inner",
    pace: "matters",
  },
  mapAsync: {
    sluice: (s, c) => s.pipe(op.mapAsync(work(c, true), { concurrency: [1, 2, 300, Infinity][c.n] })),
    timed: true,
    fails: true,
  },
  "mapAsync, unordered": {
    sluice: (s, c) => s.pipe(op.mapAsync(work(c, false), { concurrency: size(c.n), ordered: false })),
    timed: true,
    pace: "decides the order",
    orderless: true,
  },
  "mapAsync, by key": {
    sluice: (s, c) =>
      s.pipe(
        op.mapAsync(work(c, true), {
          concurrency: [1, 2, 300, Infinity][c.n],
          key: c.world.counted(keyOf(c.n + 1)),
          readAhead: size(3 - c.n),
        }),
      ),
    timed: true,
    fails: true,
  },
  "mapAsync, by key and unordered": {
    sluice: (s, c) =>
      s.pipe(op.mapAsync(work(c, false), { concurrency: size(c.n), key: keyOf(c.n), ordered: false })),
    timed: true,
    pace: "decides the order",
    orderless: true,
  },
  "mapAsync, failing fast": {
    sluice: (s, c) => s.pipe(op.mapAsync(work(c, true), { concurrency: size(c.n), failFast: true })),
    timed: true,
    fails: true,
    pace: "matters",
  },
  // One seed, since RxJS expands each value of a synchronous upstream before it takes the next.
  expand: {
    sluice: (s, c) =>
      calm(s).pipe(op.suffix(1), op.expand(c.world.counted((value: Item) => from(halves(value))))),
    rx: (s) =>
      rxCalm(s).pipe(
        rx.takeLast(1),
        rx.expand((value) => rx.from(halves(value)), 1),
      ),
  },
  "expand, a few at a time": {
    sluice: (s, c) =>
      s.pipe(
        op.expand(
          c.world.counted((value: Item) =>
            value === undefined ? empty() : c.inner(value).pipe(op.map((): Item => undefined)),
          ),
          { maxPublishers: c.n + 1 },
        ),
      ),
    takes: "inner",
    pace: "decides the order",
    orderless: true,
  },
  groupBy: {
    sluice: (s, c) =>
      s.pipe(
        op.groupBy(
          c.world.counted(keyOf(c.n)),
          c.world.counted((group: Stream) => group.pipe(op.scan(0, total), op.prefix(size(c.n) + 1))),
        ),
      ),
    rx: (s, c) =>
      s.pipe(
        rx.groupBy(keyOf(c.n)),
        rx.mergeMap((group) => group.pipe(rx.scan(total, 0), rx.take(size(c.n) + 1))),
      ),
  },
  "groupBy, with totals when idle": {
    sluice: (s, c) =>
      s.pipe(
        op.groupBy(keyOf(c.n), (group) => group.pipe(op.reduce(0, total)), {
          idle: c.ms,
          scheduler: c.scheduler,
        }),
      ),
    timed: true,
    pace: "matters",
  },
  "groupBy, with slow groups": {
    sluice: (s, c) =>
      s.pipe(op.groupBy(keyOf(c.n), (group) => group.pipe(op.concatMap(c.world.counted(c.inner))))),
    takes: "inner",
    pace: "decides the order",
    orderless: true,
  },

  merge: {
    sluice: (s, c) => (c.n % 2 ? op.merge(s, c.other) : s.pipe(op.mergeWith(c.other))),
    rx: (s, c) => rx.merge(s, c.other),
    takes: "other",
    pace: "decides the order",
    orderless: true,
  },
  zip: {
    sluice: (s, c) => op.zip(s, c.other),
    rx: (s, c) => rxZip([s, c.other], c),
    takes: "other",
    wraps: true,
    pace: "matters on a clock",
  },
  "zip without failures": {
    sluice: (s, c) => calm(s).pipe(op.zipWith(calm(c.other))),
    rx: (s, c) => rxCalm(s).pipe(rx.zipWith(rxCalm(c.other))),
    takes: "other",
    wraps: true,
  },
  combineLatest: {
    sluice: (s, c) => (c.n % 2 ? op.combineLatest(s, c.other) : s.pipe(op.combineLatestWith(c.other))),
    rx: (s, c) => rx.combineLatest([s, c.other]),
    takes: "other",
    wraps: true,
    pace: "matters on a clock",
  },
  "combineLatest of an object": {
    sluice: (s, c) => op.combineLatest({ s, other: c.other }),
    rx: (s, c) => rx.combineLatest({ s, other: c.other }),
    takes: "other",
    wraps: true,
    pace: "matters on a clock",
  },
  sample: {
    sluice: (s, c) => s.pipe(op.sample(signals(c))),
    rx: (s, c) => s.pipe(rx.sample(rxSignals(c))),
    takes: "other",
    timed: true,
    pace: "matters",
  },
  withLatestFrom: {
    sluice: (s, c) => s.pipe(op.withLatestFrom(c.other)),
    rx: (s, c) => s.pipe(rx.withLatestFrom(c.other)),
    takes: "other",
    wraps: true,
    pace: "matters on a clock",
  },
  race: {
    sluice: (s, c) => op.race(s, c.other),
    rx: (s, c) => rx.race(s, c.other),
    takes: "other",
    pace: "matters on a clock",
  },

  mapError: {
    sluice: (s, c) => s.pipe(op.mapError(c.world.counted((error) => `${error}!`))),
    rx: (s) => s.pipe(rx.catchError((error) => rx.throwError(() => `${error}!`))),
    orderless: true,
  },
  catchError: {
    sluice: (s, c) => s.pipe(op.catchError(c.world.counted(() => c.other))),
    rx: (s, c) => s.pipe(rx.catchError(() => c.other)),
    takes: "other",
  },
  tryCatch: { sluice: (s, c) => s.pipe(op.tryCatch(() => c.other)), takes: "other" },
  replaceError: { sluice: calm, rx: rxCalm },
  assertNoFailure: { sluice: (s) => calm(s).pipe(op.assertNoFailure()) },
  retry: {
    sluice: (s, c) => s.pipe(op.retry(c.n % 3)),
    rx: (s, c) => s.pipe(rx.retry(c.n % 3)),
    restarts: true,
  },
  "retry with a delay": {
    sluice: (s, c) => s.pipe(op.retry(c.n % 3, { delay: c.ms, scheduler: c.scheduler })),
    rx: (s, c) => s.pipe(rx.retry({ count: c.n % 3, delay: () => rx.timer(c.ms, c.scheduler) })),
    timed: true,
  },
  "retry, resetting on a value": {
    sluice: (s, c) => s.pipe(op.retry(1, { resetOnValue: true }), op.prefix(c.n + 5)),
    rx: (s, c) => s.pipe(rx.retry({ count: 1, resetOnSuccess: true }), rx.take(c.n + 5)),
    restarts: true,
  },
  repeat: {
    sluice: (s, c) => s.pipe(op.repeat(c.n % 3)),
    rx: (s, c) => s.pipe(rx.repeat(c.n % 3)),
    restarts: true,
    orderless: true,
  },
  materialize: { sluice: (s) => s.pipe(op.materialize()), wraps: true },
  "materialize and dematerialize": {
    sluice: (s) => s.pipe(op.materialize(), op.dematerialize()),
    rx: (s) => s.pipe(rx.materialize(), rx.dematerialize()),
    orderless: true,
  },
  mapToResult: { sluice: (s) => s.pipe(op.mapToResult()), wraps: true },

  delay: {
    sluice: (s, c) => s.pipe(op.delay(c.ms, { scheduler: c.scheduler })),
    rx: (s, c) => s.pipe(rx.materialize(), rx.delay(c.ms, c.scheduler), rx.dematerialize()),
    timed: true,
    orderless: true,
  },
  debounce: {
    sluice: (s, c) => s.pipe(op.debounce(c.ms, { scheduler: c.scheduler })),
    rx: (s, c) => s.pipe(rx.debounceTime(c.ms, c.scheduler)),
    timed: true,
    pace: "matters",
  },
  throttle: {
    sluice: (s, c) => s.pipe(op.throttle(c.ms, { scheduler: c.scheduler })),
    rx: (s, c) => s.pipe(rx.throttleTime(c.ms, c.scheduler, { leading: true, trailing: true })),
    timed: true,
    pace: "matters",
  },
  rateLimit: {
    sluice: (s, c) => s.pipe(op.rateLimit(size(c.n), c.ms, { scheduler: c.scheduler })),
    timed: true,
    orderless: true,
  },
  timeout: {
    sluice: (s, c) => s.pipe(op.timeout(2 * c.ms, { error: "late", scheduler: c.scheduler })),
    rx: (s, c) =>
      s.pipe(rx.timeout({ each: 2 * c.ms, with: () => rx.throwError(() => "late"), scheduler: c.scheduler })),
    timed: true,
    fails: true,
    pace: "matters",
  },
  collectByTime: {
    sluice: (s, c) => s.pipe(op.collectByTime(c.ms, { scheduler: c.scheduler })),
    rx: (s, c) =>
      s.pipe(
        rx.bufferTime(c.ms, c.scheduler),
        rx.filter((batch) => batch.length > 0),
      ),
    timed: true,
    wraps: true,
    pace: "matters",
  },
  "collectByTime, flattened": {
    sluice: (s, c) =>
      calm(s).pipe(op.collectByTime(c.ms, { count: size(c.n), scheduler: c.scheduler }), op.concatMap(from)),
    timed: true,
    orderless: true,
  },
  measureInterval: {
    sluice: (s, c) => s.pipe(op.measureInterval({ scheduler: c.scheduler })),
    rx: (s, c) =>
      s.pipe(
        rx.timeInterval(c.scheduler),
        rx.map(({ interval }) => interval),
      ),
    timed: true,
    pace: "matters",
  },
  receiveOn: { sluice: (s, c) => s.pipe(op.receiveOn(c.scheduler)), timed: true, orderless: true },
  subscribeOn: { sluice: (s, c) => s.pipe(op.subscribeOn(c.scheduler)), timed: true, orderless: true },

  buffer: { sluice: (s, c) => s.pipe(op.buffer({ size: size(c.n) - 1 })), orderless: true },
  share: {
    sluice: (s, c) => s.pipe(op.share({ lead: size(c.n) })),
    rx: (s) => s.pipe(rx.share()),
    orderless: true,
  },
  autoconnect: {
    sluice: (s, c) => s.pipe(op.makeConnectable({ lead: size(c.n) }), op.autoconnect()),
    orderless: true,
  },
  multicast: {
    sluice: (s) => op.autoconnect()(op.multicast(() => new PassthroughSubject<Item, unknown>())(s)) as Stream,
    pace: "matters",
  },
  "handleEvents and finalize": {
    sluice: (s, c) =>
      s.pipe(
        op.handleEvents({ value: c.world.counted(() => {}), request: c.world.counted(() => {}) }),
        op.finalize(() => {}),
      ),
    orderless: true,
  },
} satisfies Record<string, Step>;

export type StepName = keyof typeof table;
export const STEPS: Record<StepName, Step> = table;
