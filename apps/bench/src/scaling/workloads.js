/** @import { Publisher, Subscription } from "@sluice/core" */
import {
  CancelBag,
  deferred,
  empty,
  fail,
  just,
  PassthroughSubject,
  ReplaySubject,
  range,
} from "@sluice/core";
import * as op from "@sluice/operators";
import { microtaskScheduler, timer, timerScheduler } from "@sluice/schedulers";
import { asOperation, OperationQueue } from "@sluice/traits";

/** @typedef {{ count: number, subscription: Subscription, ended: Promise<number> }} Counter */
/** @typedef {(n: number) => number | Promise<number>} Run */

/**
 * A subscriber that counts values. `ended` resolves to their number.
 * @param {Publisher<unknown, unknown>} publisher
 */
function tally(publisher, demand = Infinity) {
  const counter = /** @type {Counter} */ ({ count: 0 });
  counter.ended = new Promise((resolve) => {
    publisher.subscribe({
      receiveSubscription(subscription) {
        counter.subscription = subscription;
        subscription.request(demand);
      },
      receive() {
        counter.count++;
        return 0;
      },
      receiveCompletion: () => resolve(counter.count),
    });
  });
  return counter;
}

/** @param {Publisher<unknown, unknown>} publisher */
const countOf = (publisher) => tally(publisher).ended;
/** @type {<T>(count: number, make: (index: number) => T) => T[]} */
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** @type {() => PassthroughSubject<number>} */
const numberSubject = () => new PassthroughSubject();
/** @param {Counter[]} counters */
const sum = (counters) => counters.reduce((total, { count }) => total + count, 0);

/**
 * Asks for one value at a time, from outside, for as long as they come at once.
 * @param {Counter} counter
 */
function drain(counter) {
  for (let had = -1; had < counter.count; counter.subscription.request(1)) had = counter.count;
  return counter.count;
}

/**
 * @param {{ send(value: number): void }} subject
 * @param {number} count
 */
function sendMany(subject, count) {
  for (let value = 0; value < count; value++) subject.send(value);
}

/**
 * `count` subscribers join, get one value, ask for it one by one if `demand` is 0, and leave oldest first.
 * @param {number} count
 * @param {(source: Publisher<number>) => Publisher<number>} operator
 * @param {number} demand
 */
function audience(count, operator, demand) {
  const subject = numberSubject();
  const shared = operator(subject);
  const counters = [tally(shared), ...many(count, () => tally(shared, demand))];
  subject.send(0);
  for (const { subscription } of counters) subscription.request(1);
  for (const { subscription } of counters) subscription.cancel();
  return sum(counters) - 1;
}

/**
 * `count` subjects are joined and run at once. Each sends a value, then each finishes.
 * @param {number} count
 * @param {(subjects: Publisher<number>[]) => Publisher<unknown>} join
 */
function together(count, join) {
  const subjects = many(count, numberSubject);
  const counter = tally(join(subjects));
  for (const subject of subjects) subject.send(0);
  for (const subject of subjects) subject.finish();
  return counter.count;
}

/**
 * @param {number} count
 * @param {(index: number) => number} priorityOf
 */
function operations(count, priorityOf) {
  const queue = new OperationQueue({ concurrency: 4 });
  queue.pause();
  const counters = many(count, (index) =>
    tally(just(index).pipe(asOperation(queue, { priority: priorityOf(index) }))),
  );
  return { queue, counters };
}

/** @type {<T>(value: T) => T} */
const same = (value) => value;
/** @param {Run} run */
const values = (run) => ({ size: 100_000, run });
/** @param {Run} run */
const objects = (run) => ({ size: 10_000, run });
/**
 * For what is passed as arguments, whose number the engine limits.
 * @param {Run} run
 */
const inputs = (run) => ({ size: 3000, run });

/**
 * Each `run(n)` does n of something, and returns how many it saw done.
 * @type {Record<string, { size: number, run: Run }>}
 */
export const workloads = {
  "subject: values queued, then taken one at a time": values((n) => {
    const subject = numberSubject();
    const counter = tally(subject, 0);
    sendMany(subject, n);
    return drain(counter);
  }),
  "subject: values sent from inside a handler": values((n) => {
    const subject = numberSubject();
    const counter = tally(subject);
    subject.sink((value) => value < 0 && sendMany(subject, n - 1));
    subject.send(-1);
    return counter.count;
  }),
  "subject: subscribers": objects((n) => audience(n, same, Infinity)),
  "ReplaySubject: values through a full history": values((n) => {
    const subject = new ReplaySubject(n);
    sendMany(subject, 2 * n);
    return drain(tally(subject, 0));
  }),
  "CancelBag: subscriptions": objects((n) => {
    const subject = numberSubject();
    const bag = new CancelBag();
    many(n, () => subject.sink(same).store(bag));
    const held = bag.size;
    subject.finish();
    return held - bag.size;
  }),
  "share: subscribers": objects((n) => audience(n, op.share(), Infinity)),
  "share: slow subscribers": objects((n) => audience(n, op.share(), 0)),
  "share: values of lead": values((n) => {
    const subject = numberSubject();
    const shared = subject.pipe(op.share({ lead: n }));
    const [slow] = [tally(shared, 0), tally(shared)];
    sendMany(subject, n);
    return drain(slow);
  }),
  "buffer: values": values((n) => drain(tally(range(0, n).pipe(op.buffer({ size: n })), 0))),
  "buffer: values dropped": values((n) =>
    drain(tally(range(0, 2 * n).pipe(op.buffer({ size: n, whenFull: "dropOldest" })), 0)),
  ),
  "flatMap: inners in turn": values((n) => drain(tally(range(0, n).pipe(op.flatMap(just)), 0))),
  "flatMap: inners at once": inputs((n) =>
    together(n, (subjects) =>
      range(0, n).pipe(op.flatMap((index) => /** @type {Publisher<number>} */ (subjects[index]))),
    ),
  ),
  "concatMap: inners": values((n) =>
    countOf(range(0, n).pipe(op.concatMap((value) => range(value, value + 1)))),
  ),
  "switchMap: inners": values((n) =>
    countOf(range(0, n).pipe(op.switchMap((value) => range(value, value + 1)))),
  ),
  "mapAsync: calls at once": inputs((n) => countOf(range(0, n).pipe(op.mapAsync(same, { concurrency: n })))),
  "mapAsync: keys": objects((n) =>
    countOf(range(0, n).pipe(op.mapAsync(same, { concurrency: 8, key: same }))),
  ),
  "mapAsync: values waiting for one key": objects((n) =>
    countOf(range(0, n).pipe(op.mapAsync(same, { concurrency: 8, key: () => 0, readAhead: n }))),
  ),
  "groupBy: keys": inputs((n) => drain(tally(range(0, n).pipe(op.groupBy(same, op.count())), 0))),
  "groupBy: keys that go idle": inputs((n) =>
    countOf(
      range(0, n).pipe(
        op.append(timer(2).pipe(op.ignoreOutput())),
        op.groupBy(same, op.count(), { idle: 1 }),
      ),
    ),
  ),
  "groupBy: values": values((n) =>
    drain(tally(range(0, n).pipe(op.groupBy((value) => value % 100, same)), 0)),
  ),
  "groupBy: values waiting for a late subscriber": values((n) =>
    countOf(range(0, n).pipe(op.groupBy(() => 0, op.subscribeOn(microtaskScheduler)))),
  ),
  "expand: depth": values((n) =>
    countOf(just(1).pipe(op.expand((value) => (value < n ? just(value + 1) : empty())))),
  ),
  "expand: breadth": values((n) =>
    countOf(just(0).pipe(op.expand((value) => (value ? empty() : range(1, n))))),
  ),
  "rateLimit: values in one window": values((n) => countOf(range(0, n).pipe(op.rateLimit(n, 1e6)))),
  "distinct: keys": objects((n) => countOf(range(0, n).pipe(op.distinct()))),
  "suffix and dropLast: values held": values((n) =>
    countOf(range(0, 3 * n).pipe(op.dropLast(n), op.suffix(n))),
  ),
  "sliding: values": values((n) => countOf(range(0, n + 7).pipe(op.sliding(8)))),
  "retry: attempts": values((n) => {
    let attempts = 0;
    const flaky = deferred(() => (++attempts < n ? fail("no") : just(0)));
    return countOf(flaky.pipe(op.retry(Infinity))).then(() => attempts);
  }),
  "repeat: runs": values((n) => countOf(just(0).pipe(op.repeat(n)))),
  "zip: values, one input ahead": values((n) => {
    const [early, late] = [numberSubject(), numberSubject()];
    const counter = tally(op.zip(early, late));
    sendMany(early, n);
    sendMany(late, n);
    return counter.count;
  }),
  "zip: inputs": inputs((n) => n * together(n, (subjects) => op.zip(...subjects))),
  "zip: inputs that have finished": inputs(async (n) => n * (await countOf(op.zip(...many(n, just))))),
  "combineLatest: inputs": inputs((n) => n * together(n, (subjects) => op.combineLatest(...subjects))),
  "merge: values, one at a time": values((n) => drain(tally(op.merge(range(0, n / 2), range(0, n / 2)), 0))),
  "merge: inputs": inputs((n) => together(n, (subjects) => op.merge(...subjects))),
  "concat: inputs": inputs((n) => countOf(op.concat(...many(n, just)))),
  "race: inputs": inputs((n) => n * together(n, (subjects) => op.race(...subjects))),
  "delay: values under way": values((n) => countOf(range(0, n).pipe(op.delay(1)))),
  "receiveOn: values": values((n) => countOf(range(0, n).pipe(op.receiveOn(microtaskScheduler)))),
  "timers: running at once": inputs((n) =>
    countOf(range(0, n).pipe(op.flatMap((index) => timer(index % 3)))),
  ),
  "timers: set and cancelled": objects((n) => {
    const timers = many(n, (index) => timerScheduler.schedule(() => {}, 1e6 + ((index * 7919) % n)));
    for (const each of timers) each.cancel();
    return timers.length;
  }),
  "OperationQueue: operations": objects((n) => {
    const { queue, counters } = operations(n, () => 0);
    queue.resume();
    return sum(counters);
  }),
  "OperationQueue: priorities": objects((n) => {
    const { queue, counters } = operations(n, (index) => (index * 7919) % n);
    queue.resume();
    return sum(counters);
  }),
  "OperationQueue: cancelled while waiting": objects((n) => {
    const { queue, counters } = operations(n, () => 0);
    const waiting = queue.size;
    for (const { subscription } of counters.reverse()) subscription.cancel();
    return waiting - queue.size;
  }),
};
