/** @import { Way } from "../jobs.js" */
import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import pThrottle from "p-throttle";
import { batchesOfPages, inTurn, readLines } from "./glue.js";

/** @type {Way} */
export const way = {
  file: ({ input, output, keep, enrich, format }) =>
    pipeline(
      Readable.from(readLines(input))
        .map((line) => JSON.parse(line))
        .filter(keep)
        .map(enrich, { concurrency: 8 })
        .map(format),
      createWriteStream(output),
    ),
  keyed: ({ rows, save }) => Readable.from(rows()).forEach(inTurn(save), { concurrency: 8 }),
  import({ first, batchSize, rate, save }) {
    const limited = pThrottle({ limit: rate.count, interval: rate.ms, strict: true })(save);
    return Readable.from(batchesOfPages(first, batchSize)).forEach(limited, { concurrency: 4 });
  },
};
