import { deferred, fail, finished, type Publisher } from "@sluice/core";
import {
  append,
  assertNoFailure,
  backoff,
  catchDefect,
  catchError,
  dematerialize,
  mapError,
  mapToResult,
  materialize,
  repeat,
  replaceError,
  retry,
  tryCatch,
} from "@sluice/operators";
import { verifyOperator, verifyPublisher } from "@sluice/testing";

const values = [1, 2, 3, 4, 5];
const failing = (upstream: Publisher<number, Error>) => upstream.pipe(append(fail(new Error("at the end"))));

export const cases = {
  mapError: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(mapError(callback(String))), { values }),
  catchError: () =>
    verifyOperator(
      (upstream, { callback, source }) => failing(upstream).pipe(catchError(callback(() => source([6, 7])))),
      { values: [...values, 6, 7] },
    ),
  tryCatch: () =>
    verifyOperator(
      (upstream, { tryCallback, source }) =>
        failing(upstream).pipe(
          tryCatch(
            tryCallback(() => source([6])),
            String,
          ),
        ),
      { values: [...values, 6] },
    ),
  replaceError: () => verifyOperator((upstream) => upstream.pipe(replaceError(0)), { values }),
  retry: () =>
    verifyOperator((upstream, { callback }) => upstream.pipe(retry(2, { when: callback(() => true) })), {
      values,
    }),
  "retry: with a delay": () =>
    verifyOperator(
      (upstream, { callback, scheduler }) =>
        failing(upstream).pipe(retry(1, { delay: callback(backoff()), scheduler })),
      { values: [...values, ...values], ending: "failure" },
    ),
  repeat: () => verifyOperator((upstream) => upstream.pipe(repeat(2)), { values: [...values, ...values] }),
  assertNoFailure: () =>
    verifyOperator((upstream) => upstream.pipe(replaceError(0), assertNoFailure()), { values }),
  catchDefect: () =>
    verifyOperator((upstream) => upstream.pipe(catchDefect(String)), { values, catchesDefects: true }),
  materialize: () =>
    verifyOperator((upstream) => upstream.pipe(materialize()), {
      input: [1],
      values: [{ kind: "value", value: 1 }, { kind: "finished" }],
    }),
  dematerialize: () =>
    verifyOperator((upstream) => upstream.pipe(materialize(), dematerialize()), {
      values,
      endsOnDemand: true,
    }),
  mapToResult: () =>
    verifyOperator((upstream) => upstream.pipe(mapToResult()), {
      input: [1],
      values: [{ kind: "success", value: 1 }],
    }),
  "retry: resetting on a value": () =>
    verifyPublisher(
      ({ source }) =>
        deferred(() => {
          let runs = 0;
          return deferred(() =>
            source([runs], { completion: ++runs < 4 ? { kind: "failure", error: "lost" } : finished }),
          ).pipe(retry(1, { resetOnValue: true }));
        }),
      { values: [0, 1, 2, 3], ending: "finished" },
    ),
};

export const notPublishers = ["backoff"];
