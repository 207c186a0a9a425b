/** @import { AddressInfo } from "node:net" */
/** @import { Inputs, Page, Row } from "./jobs.js" */
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";

const [PAGES, PAGE_SIZE] = [200, 500];

/**
 * Rows of about 100 bytes, with 16 in a row for each customer.
 * @param {number} start
 * @param {number} end
 * @returns {Generator<Row>}
 */
export function* rows(start, end) {
  for (let id = start; id < end; id++) {
    const status = id % 10 === 0 ? "void" : "paid";
    yield {
      id,
      customer: id >> 4,
      status,
      cents: (id * 7919) % 100_000,
      note: `Order ${id}, to be sent by post`,
    };
  }
}

/**
 * Writes the file and starts the paginated API on loopback.
 * @param {number} lines
 * @returns {Promise<Inputs & { close(): void }>}
 */
export async function prepareInputs(lines) {
  const folder = mkdtempSync(join(tmpdir(), "sluice-jobs-"));
  writeFileSync(
    join(folder, "input.jsonl"),
    Array.from(rows(0, lines), (row) => `${JSON.stringify(row)}\n`).join(""),
  );

  const server = createServer((request, response) => {
    const number = Number(request.url?.slice(1));
    /** @type {Page} */
    const page = {
      rows: [...rows(number * PAGE_SIZE, (number + 1) * PAGE_SIZE)],
      next: number + 1 < PAGES ? `${origin}/${number + 1}` : null,
    };
    response.setHeader("content-type", "application/json").end(JSON.stringify(page));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}`;

  return {
    folder,
    api: `${origin}/0`,
    close() {
      server.close().closeAllConnections();
      rmSync(folder, { recursive: true });
    },
  };
}
