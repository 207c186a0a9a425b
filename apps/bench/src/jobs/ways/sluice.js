/** @import { Publisher } from "@sluice/core" */
/** @import { Page, Row, Way } from "../jobs.js" */
import { createWriteStream } from "node:fs";
import { empty, from } from "@sluice/core";
import { collect, concatMap, expand, filter, map, mapAsync, rateLimit } from "@sluice/operators";
import { decodeText, fetchJson, jsonLines } from "@sluice/platform";
import { readFile, writeTo } from "@sluice/platform/node";

/** @type {(publisher: Publisher<unknown, unknown>) => Promise<void>} */
const run = (publisher) => new Promise((finished, failure) => publisher.sink({ finished, failure }));

/** @param {string} url */
const load = (url) => /** @type {Publisher<Page, Error>} */ (fetchJson(url));

/** @type {Way} */
export const way = {
  file({ input, output, keep, enrich, format }) {
    const rows = /** @type {Publisher<Row, Error>} */ (readFile(input).pipe(decodeText(), jsonLines()));
    return run(
      rows.pipe(
        filter(keep),
        mapAsync(enrich, { concurrency: 8 }),
        map(format),
        writeTo(createWriteStream(output)),
      ),
    );
  },
  keyed: ({ rows, save }) =>
    run(from(rows()).pipe(mapAsync(save, { concurrency: 8, key: (row) => row.customer }))),
  import: ({ first, batchSize, rate, save }) =>
    run(
      load(first).pipe(
        expand(({ next }) => (next ? load(next) : empty())),
        concatMap(({ rows }) => from(rows)),
        collect(batchSize),
        rateLimit(rate.count, rate.ms),
        mapAsync(save, { concurrency: 4 }),
      ),
    ),
};
