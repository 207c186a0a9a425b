import { finished } from "@sluice/core";
import { verifyOperator, verifyPublisher } from "@sluice/testing";
import {
  asOperation,
  assertImmediate,
  assertMaybe,
  assertSingle,
  makeOperation,
  maybe,
  OperationQueue,
  preventCancellation,
  replaceEmptyWithError,
  single,
  uncheckedImmediate,
  uncheckedMaybe,
  uncheckedSingle,
  zipSingle,
} from "@sluice/traits";

const zipped = (concurrency: number, completion = finished) =>
  verifyOperator(
    (upstream, { source }) =>
      zipSingle(
        [upstream, source(completion === finished ? [2] : [], { completion }).pipe(uncheckedSingle())],
        { concurrency },
      ),
    { upstream: "single", values: completion === finished ? [[1, 2]] : [] },
  );

export const cases = {
  single: () =>
    verifyPublisher(
      ({ scheduler, callback }) =>
        single(callback((resolve: (n: number) => void) => scheduler.schedule(() => resolve(1), 10))),
      { values: [1], ending: "finished" },
    ),
  "single: rejected at once": () =>
    verifyPublisher(
      ({ resource }) =>
        single((_, reject: (error: string) => void) => {
          reject("failed");
          return resource();
        }),
      { values: [], ending: "failure" },
    ),
  maybe: () =>
    verifyPublisher(({ scheduler }) => maybe((_, __, finish) => scheduler.schedule(finish, 10)), {
      values: [],
      ending: "finished",
    }),
  "maybe: resolved at once": () =>
    verifyPublisher(
      ({ resource }) =>
        maybe((resolve) => {
          resolve(1);
          return resource();
        }),
      { values: [1], ending: "finished" },
    ),
  assertSingle: () =>
    verifyOperator((upstream) => upstream.pipe(assertSingle()), { upstream: "single", values: [1] }),
  assertMaybe: () =>
    verifyOperator((upstream) => upstream.pipe(assertMaybe()), { upstream: "maybe", values: [1] }),
  assertImmediate: () =>
    verifyOperator((upstream) => upstream.pipe(assertImmediate()), {
      upstream: "immediate",
      values: [1, 2, 3, 4, 5],
    }),
  uncheckedSingle: () =>
    verifyOperator((upstream) => upstream.pipe(uncheckedSingle()), { upstream: "single" }),
  uncheckedMaybe: () => verifyOperator((upstream) => upstream.pipe(uncheckedMaybe()), { upstream: "maybe" }),
  uncheckedImmediate: () =>
    verifyOperator((upstream) => upstream.pipe(uncheckedImmediate()), { upstream: "immediate" }),
  replaceEmptyWithError: () =>
    verifyOperator((upstream) => upstream.pipe(replaceEmptyWithError("missing")), {
      values: [1, 2, 3, 4, 5],
    }),
  preventCancellation: () =>
    verifyOperator((upstream) => upstream.pipe(preventCancellation()), {
      upstream: "maybe",
      values: [1],
      outlivesCancel: true,
    }),
  zipSingle: () => zipped(Infinity),
  "zipSingle: one at a time": () => zipped(1),
  "zipSingle: with a failure": () => zipped(Infinity, { kind: "failure", error: "failed" }),
  asOperation: () =>
    verifyOperator((upstream) => upstream.pipe(asOperation(new OperationQueue())), {
      upstream: "maybe",
      values: [1],
    }),
  "asOperation: on a paused queue": () =>
    verifyOperator(
      (upstream, { drive }) => {
        const queue = new OperationQueue();
        queue.pause();
        drive(() => queue.resume());
        return upstream.pipe(asOperation(queue));
      },
      { upstream: "maybe", values: [1] },
    ),
  "makeOperation: asPublisher": () =>
    verifyOperator(
      (upstream, { drive }) => {
        const operation = upstream.pipe(makeOperation());
        drive(() => new OperationQueue().add(operation));
        return operation.asPublisher();
      },
      { upstream: "single", values: [1], outlivesCancel: true },
    ),
};

export const notPublishers = [
  "OperationCancelledError",
  "OperationQueue",
  "TraitViolationError",
  "fireAndForget",
  "fireAndForgetIgnoringFailure",
  "sinkMaybe",
  "sinkSingle",
  "toPromise",
  "toResult",
];
