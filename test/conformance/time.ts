import {
  collectByTime,
  debounce,
  delay,
  measureInterval,
  rateLimit,
  receiveOn,
  subscribeOn,
  throttle,
  timeout,
} from "@sluice/operators";
import { immediateScheduler, microtaskScheduler } from "@sluice/schedulers";
import { verifyOperator } from "@sluice/testing";

const values = [1, 2, 3, 4, 5];

export const cases = {
  delay: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(delay(25, { scheduler })), { values }),
  "delay: synchronous": () =>
    verifyOperator((upstream) => upstream.pipe(delay(0, { scheduler: immediateScheduler })), { values }),
  debounce: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(debounce(25, { scheduler })), {
      values: [5],
      drops: true,
    }),
  "debounce: shorter than the gaps": () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(debounce(5, { scheduler })), { drops: true }),
  throttle: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(throttle(25, { scheduler })), { drops: true }),
  "throttle: oldest": () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(throttle(25, { scheduler, latest: false })), {
      drops: true,
    }),
  timeout: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(timeout(1000, { scheduler })), { values }),
  "timeout: expiring": () =>
    verifyOperator(
      (upstream, { scheduler, callback }) =>
        upstream.pipe(timeout(5, { scheduler, error: callback(() => "slow") })),
      { compare: "nothing" },
    ),
  collectByTime: () =>
    verifyOperator(
      (upstream, { scheduler }) => upstream.pipe(collectByTime(1_000_000, { scheduler, count: 2 })),
      { values: [[1, 2], [3, 4], [5]] },
    ),
  // When a failure comes decides how much of the open batch it discards.
  "collectByTime: by time": () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(collectByTime(25, { scheduler, count: 100 })), {
      drops: true,
    }),
  measureInterval: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(measureInterval({ scheduler })), {
      compare: (intervals) => intervals.length,
    }),
  receiveOn: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(receiveOn(scheduler)), { values }),
  "receiveOn: synchronous": () =>
    verifyOperator((upstream) => upstream.pipe(receiveOn(immediateScheduler)), { values }),
  "receiveOn: microtasks": () =>
    verifyOperator((upstream) => upstream.pipe(receiveOn(microtaskScheduler)), { values }),
  subscribeOn: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(subscribeOn(scheduler)), { values }),
  "subscribeOn: synchronous": () =>
    verifyOperator((upstream) => upstream.pipe(subscribeOn(immediateScheduler)), { values }),
  rateLimit: () =>
    verifyOperator((upstream, { scheduler }) => upstream.pipe(rateLimit(2, 35, { scheduler })), { values }),
  "collectByTime: flushing on failure": () =>
    verifyOperator(
      (upstream, { scheduler }) =>
        upstream.pipe(collectByTime(1_000_000, { scheduler, count: 2, flushOnFailure: true })),
      { values: [[1, 2], [3, 4], [5]] },
    ),
};

export const notPublishers = ["TimeoutError"];
