// The floor: no library, and a loop made for each job.
/** @import { Row, Way } from "../jobs.js" */
import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { finished } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { batchesOfPages } from "./glue.js";

/** @type {(count: number, worker: () => Promise<void>) => Promise<unknown>} */
const workers = (count, worker) => Promise.all(Array.from({ length: count }, worker));

/** @type {Way} */
export const way = {
  async file({ input, output, keep, enrich, format }) {
    const stream = createWriteStream(output);
    let rest = "";
    for await (const chunk of createReadStream(input, "utf8")) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop() ?? "";
      const rows = lines.map((line) => /** @type {Row} */ (JSON.parse(line))).filter(keep);
      let text = "";
      for (let start = 0; start < rows.length; start += 8) {
        for (const row of await Promise.all(rows.slice(start, start + 8).map(enrich))) text += format(row);
      }
      if (!stream.write(text)) await once(stream, "drain");
    }
    await finished(stream.end());
  },
  // It reads all the rows first.
  keyed({ rows, save }) {
    /** @type {Map<number, Row[]>} */
    const customers = new Map();
    for (const row of rows()) customers.get(row.customer)?.push(row) ?? customers.set(row.customer, [row]);
    const waiting = customers.values();
    return workers(8, async () => {
      for (const own of waiting) for (const row of own) await save(row);
    });
  },
  import({ first, batchSize, rate, save }) {
    const batches = batchesOfPages(first, batchSize);
    /** @type {number[]} */
    const starts = [];
    return workers(4, async () => {
      for await (const batch of batches) {
        const now = performance.now();
        const start = starts.length < rate.count ? now : Math.max(now, Number(starts.shift()) + rate.ms);
        starts.push(start);
        if (start > now) await sleep(start - now);
        await save(batch);
      }
    });
  },
};
