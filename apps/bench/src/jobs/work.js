// The user's part of each job. `start` runs it one way, and `result` then sums up what was done.
/** @import { Inputs, Row, Way } from "./jobs.js" */
import { equal, ok } from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { rows } from "./inputs.js";

/** @typedef {(way: Way, inputs: Inputs) => { start(): Promise<unknown>, result(): string }} Work */

/** @type {Work} */
function file(way, { folder }) {
  const output = join(folder, `output-${process.pid}.jsonl`);
  return {
    start: () =>
      way.file({
        input: join(folder, "input.jsonl"),
        output,
        keep: (row) => row.status === "paid",
        enrich: async ({ id, customer, status, cents, note }) => ({
          id,
          customer,
          status,
          cents: cents + 250,
          note,
        }),
        format: (row) => `${JSON.stringify(row)}\n`,
      }),
    result() {
      const hash = createHash("sha256").update(readFileSync(output)).digest("hex");
      rmSync(output);
      return hash;
    },
  };
}

/** @type {Work} */
function keyed(way) {
  /** @type {Map<number, number>} */
  const saved = new Map();
  let running = 0;
  /** @param {Row} row */
  async function save({ id, customer }) {
    ok(++running <= 8, "More than eight calls are running.");
    equal(saved.get(customer) ?? 0, id % 16, "A customer's rows are out of order.");
    await sleep(1);
    saved.set(customer, (id % 16) + 1);
    running--;
  }
  return {
    start: () => way.keyed({ rows: () => rows(0, 4096), save }),
    result: () => `${[...saved.values()].reduce((sum, count) => sum + count)} rows`,
  };
}

/** @type {Work} */
function rateLimitedImport(way, { api }) {
  let [batches, cents, running] = [0, 0, 0];
  /** @param {readonly Row[]} batch */
  async function save(batch) {
    ok(++running <= 4, "More than four calls are running.");
    await sleep(2);
    batches++;
    for (const row of batch) cents += row.cents;
    running--;
  }
  return {
    start: () => way.import({ first: api, batchSize: 100, rate: { count: 50, ms: 100 }, save }),
    result: () => `${batches} batches, ${cents} cents`,
  };
}

export const WORK = { file, keyed, import: rateLimitedImport };
