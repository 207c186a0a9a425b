// RxJS cannot hold a source back, so whatever has to wait is kept in memory.
/** @import { Row, Way } from "../jobs.js" */
import { createWriteStream } from "node:fs";
import { finished } from "node:stream/promises";
import pThrottle from "p-throttle";
import * as rx from "rxjs";
import { loadPage, readLines } from "./glue.js";

/** @type {Way} */
export const way = {
  async file({ input, output, keep, enrich, format }) {
    const stream = createWriteStream(output);
    await rx
      .from(readLines(input))
      .pipe(
        rx.map((line) => /** @type {Row} */ (JSON.parse(line))),
        rx.filter(keep),
        // It does not promise the order, which holds here because every call takes equally long.
        rx.mergeMap(enrich, 8),
        rx.map(format),
      )
      .forEach((line) => void stream.write(line));
    await finished(stream.end());
  },
  // In eight lanes, since a group for each customer under a limit of eight would lose rows.
  keyed: ({ rows, save }) =>
    rx.lastValueFrom(
      rx.from(rows()).pipe(
        rx.groupBy((row) => row.customer % 8),
        rx.mergeMap((lane) => lane.pipe(rx.concatMap(save))),
      ),
    ),
  import({ first, batchSize, rate, save }) {
    const limited = pThrottle({ limit: rate.count, interval: rate.ms, strict: true })(save);
    return rx.lastValueFrom(
      rx.from(loadPage(first)).pipe(
        rx.expand(({ next }) => (next ? loadPage(next) : rx.EMPTY)),
        rx.concatMap(({ rows }) => rows),
        rx.bufferCount(batchSize),
        rx.mergeMap((batch) => limited(batch), 4),
      ),
    );
  },
};
