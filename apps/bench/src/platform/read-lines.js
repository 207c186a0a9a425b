// Counts the lines of a large file with Sluice and with node:readline, in turn, in one process.
// Usage: node apps/bench/src/platform/read-lines.js [megabytes] [rounds]
import { deepStrictEqual } from "node:assert";
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { decodeText, lines } from "@sluice/platform";
import { readFile } from "@sluice/platform/node";
import { median } from "../statistics.js";

const [megabytes = 200, rounds = 5] = process.argv.slice(2).map(Number);

const WORDS = {
  ASCII: ["request", "served", "in", "12ms", "for", "/users/42"],
  "mixed scripts": ["request", "café", "Привет", "12ms", "日本語", "/users/42"],
};

/** Depends on every line's length, last character and place. */
class Tally {
  count = 0;
  hash = 0;

  /** @param {string} line */
  add(line) {
    this.count++;
    this.hash = (Math.imul(this.hash, 31) + line.length + line.charCodeAt(line.length - 1)) | 0;
  }
}

/** @param {string} path */
const sluiceLines = (path) => readFile(path).pipe(decodeText(), lines());

/** @type {Record<string, (path: string, tally: Tally) => Promise<void>>} */
const READERS = {
  async "node:readline, for await"(path, tally) {
    for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity }))
      tally.add(line);
  },
  "Sluice, sink": (path, tally) =>
    new Promise((finished, failure) =>
      sluiceLines(path).sink({ value: (line) => tally.add(line), finished, failure }),
    ),
  async "Sluice, for await"(path, tally) {
    for await (const line of sluiceLines(path)) tally.add(line);
  },
};

/**
 * @param {string} path
 * @param {string[]} words
 */
function writeSample(path, words) {
  const line = (/** @type {number} */ n) =>
    `${n} ${Array.from({ length: 4 + (n % 13) }, (_, i) => words[(n + i) % words.length]).join(" ")}\n`;
  const block = Buffer.from(Array.from({ length: 10_000 }, (_, n) => line(n)).join(""));
  for (let size = 0; size < megabytes * 1e6; size += block.length) appendFileSync(path, block);
}

/** @param {string} path */
async function medianTimes(path) {
  const readers = Object.entries(READERS).map(([name, read]) => ({
    name,
    read,
    times: /** @type {number[]} */ ([]),
  }));
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const { read, times } of readers) {
      const tally = new Tally();
      const start = performance.now();
      await read(path, tally);
      times.push(performance.now() - start);
      expected ??= tally;
      deepStrictEqual(tally, expected);
    }
  }
  return readers.map(({ name, times }) => ({ name, time: median(times) }));
}

const folder = mkdtempSync(join(tmpdir(), "sluice-bench-"));
try {
  console.log(`${megabytes} MB, median of ${rounds}, Node ${process.version}\n`);
  console.log("| Text | Reader | ms | Speed beside readline |\n|---|---|---|---|");
  for (const [kind, words] of Object.entries(WORDS)) {
    const path = join(folder, kind);
    writeSample(path, words);
    const times = await medianTimes(path);
    let readline;
    for (const { name, time } of times) {
      readline ??= time;
      console.log(`| ${kind} | ${name} | ${time.toFixed(0)} | ${(readline / time).toFixed(2)}x |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
