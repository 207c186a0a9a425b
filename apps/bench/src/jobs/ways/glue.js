// What users write by hand where a library has nothing for it.
/** @import { Page, Row } from "../jobs.js" */
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";

/** @param {string} path */
export const readLines = (path) => createInterface({ input: createReadStream(path), crlfDelay: Infinity });

/** @param {string} url */
export async function loadPage(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return /** @type {Page} */ (await response.json());
}

/**
 * @param {string} first
 * @param {number} size
 */
export async function* batchesOfPages(first, size) {
  /** @type {Row[]} */
  let batch = [];
  for (let /** @type {string | null} */ url = first; url; ) {
    const page = await loadPage(url);
    for (const row of page.rows) {
      if (batch.push(row) < size) continue;
      yield batch;
      batch = [];
    }
    url = page.next;
  }
  if (batch.length > 0) yield batch;
}

/**
 * Has each row wait for the one before it of the same customer.
 * @param {(row: Row) => Promise<void>} save
 */
export function inTurn(save) {
  /** @type {Map<number, Promise<void>>} */
  const last = new Map();
  return (/** @type {Row} */ row) => {
    const saved = (last.get(row.customer) ?? Promise.resolve()).then(() => save(row));
    last.set(row.customer, saved);
    return saved;
  };
}
