/** @import { Pipelines } from "../library.js" */
import { Effect, pipe, Stream } from "effect";

/**
 * Its subjects and concurrent operators run on fibers and order values differently, so those scenarios are left out.
 * @type {Pipelines<Stream.Stream<number>>}
 */
export const library = {
  pipe,
  from: Stream.fromArray,
  just: Stream.succeed,
  filter: (keep) => Stream.filter(keep),
  map: (change) => Stream.map(change),
  skip: (count) => Stream.drop(count),
  take: (count) => Stream.take(count),
  takeWhile: (keep) => Stream.takeWhile(keep),
  distinct: () => Stream.changes,
  flatMap: (inner) => Stream.flatMap(inner),
  concatMap: (inner) => Stream.flatMap(inner),
  merge: (a, b) => Stream.merge(a, b),
  zipSum: (a, b) => Stream.zipWith(a, b, (x, y) => x + y),
  scan: (seed, combine) => Stream.scan(() => seed, combine),
  drain: (source, onValue) =>
    Effect.runPromise(
      Stream.runForEachArray(source, (values) =>
        Effect.sync(() => {
          for (const value of values) onValue(value);
        }),
      ),
    ),
};
