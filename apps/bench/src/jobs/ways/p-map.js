/** @import { Row, Way } from "../jobs.js" */
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { finished } from "node:stream/promises";
import pMap, { pMapIterable } from "p-map";
import pThrottle from "p-throttle";
import { batchesOfPages, inTurn, readLines } from "./glue.js";

/** @type {Way} */
export const way = {
  async file({ input, output, keep, enrich, format }) {
    async function* kept() {
      for await (const line of readLines(input)) {
        /** @type {Row} */
        const row = JSON.parse(line);
        if (keep(row)) yield row;
      }
    }
    const stream = createWriteStream(output);
    for await (const row of pMapIterable(kept(), enrich, { concurrency: 8 })) {
      if (!stream.write(format(row))) await once(stream, "drain");
    }
    await finished(stream.end());
  },
  keyed: ({ rows, save }) => pMap(rows(), inTurn(save), { concurrency: 8 }),
  import({ first, batchSize, rate, save }) {
    const limited = pThrottle({ limit: rate.count, interval: rate.ms, strict: true })(save);
    return pMap(batchesOfPages(first, batchSize), (batch) => limited(batch), { concurrency: 4 });
  },
};
