/** @import { Pipelines } from "../library.js" */
import { Chunk, Effect, pipe, Stream } from "effect";

/**
 * Its subjects and concurrent operators run on fibers and order values differently, so those scenarios are left out.
 * @type {Pipelines<Stream.Stream<number>>}
 */
export const library = {
  pipe,
  from: (values) => Stream.fromChunk(Chunk.unsafeFromArray(values)),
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
  // `Stream.scan` runs an effect per value; `mapAccum` works a chunk at a time.
  scan: (seed, combine) =>
    Stream.mapAccum(seed, (total, value) => {
      const next = combine(total, value);
      return [next, next];
    }),
  drain: (source, onValue) =>
    Effect.runPromise(
      Stream.runForEachChunk(source, (chunk) => Effect.sync(() => Chunk.forEach(chunk, onValue))),
    ),
};
