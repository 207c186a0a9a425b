/** @import { Row, Way } from "../jobs.js" */
import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { finished } from "node:stream/promises";
import { Effect, Option, Stream } from "effect";
import { loadPage } from "./glue.js";

/** @type {<Input, Output>(work: (value: Input) => Promise<Output>) => (value: Input) => Effect.Effect<Output>} */
const effectOf = (work) => (value) => Effect.promise(() => work(value));

/** @type {Way} */
export const way = {
  async file({ input, output, keep, enrich, format }) {
    const stream = createWriteStream(output);
    const write = async (/** @type {readonly string[]} */ lines) => {
      if (!stream.write(lines.join(""))) await once(stream, "drain");
    };
    await Stream.fromAsyncIterable(createReadStream(input, "utf8"), (error) => error).pipe(
      Stream.splitLines,
      Stream.map((line) => /** @type {Row} */ (JSON.parse(line))),
      Stream.filter(keep),
      Stream.mapEffect(effectOf(enrich), { concurrency: 8 }),
      Stream.map(format),
      Stream.runForEachArray(effectOf(write)),
      Effect.runPromise,
    );
    await finished(stream.end());
  },
  // In eight lanes, as with RxJS.
  keyed: ({ rows, save }) =>
    Stream.fromIterable(rows()).pipe(
      Stream.groupByKey((row) => row.customer % 8),
      Stream.flatMap(([, lane]) => Stream.mapEffect(lane, effectOf(save)), { concurrency: 8 }),
      Stream.runDrain,
      Effect.runPromise,
    ),
  import: ({ first, batchSize, rate, save }) =>
    Stream.paginate(first, (url) =>
      Effect.map(
        effectOf(loadPage)(url),
        ({ rows, next }) => /** @type {const} */ ([rows, Option.fromNullOr(next)]),
      ),
    ).pipe(
      Stream.grouped(batchSize),
      Stream.throttle({ cost: (batches) => batches.length, units: rate.count, duration: rate.ms }),
      Stream.mapEffect(effectOf(save), { concurrency: 4 }),
      Stream.runDrain,
      Effect.runPromise,
    ),
};
