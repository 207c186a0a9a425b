import { Chunk, Effect, Stream } from "effect";

// Its subjects and concurrent operators run on fibers and order values differently, so those scenarios are left out.
export { pipe } from "effect";
export const { filter, map, take, takeWhile, flatMap, merge } = Stream;
export const from = (values) => Stream.fromChunk(Chunk.unsafeFromArray(values));
export const just = Stream.succeed;
export const skip = Stream.drop;
export const concatMap = Stream.flatMap;
export const distinct = () => Stream.changes;
export const zipSum = (a, b) => Stream.zipWith(a, b, (x, y) => x + y);

// `Stream.scan` runs an effect per value; `mapAccum` works a chunk at a time.
export const scan = (seed, combine) =>
  Stream.mapAccum(seed, (total, value) => {
    const next = combine(total, value);
    return [next, next];
  });

export const drain = (source, onValue) =>
  Effect.runPromise(
    Stream.runForEachChunk(source, (chunk) => Effect.sync(() => Chunk.forEach(chunk, onValue))),
  );
