// Counts the lines of a large file with Sluice and with node:readline, in turn, in one process.
// Usage: node apps/bench/src/platform/read-lines.js [megabytes] [rounds]
import { deepStrictEqual } from "node:assert";
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { decodeText, lines } from "@sluice/platform";
import { readFile } from "@sluice/platform/node";

const [megabytes = 200, rounds = 5] = process.argv.slice(2).map(Number);

const WORDS = {
  ASCII: ["request", "served", "in", "12ms", "for", "/users/42"],
  "mixed scripts": ["request", "café", "Привет", "12ms", "日本語", "/users/42"],
};

/** Depends on every line's length, last character and place. */
class Tally {
  count = 0;
  hash = 0;

  add(line) {
    this.count++;
    this.hash = (Math.imul(this.hash, 31) + line.length + line.charCodeAt(line.length - 1)) | 0;
  }
}

const sluiceLines = (path) => readFile(path).pipe(decodeText(), lines());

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

function writeSample(path, words) {
  const line = (n) =>
    `${n} ${Array.from({ length: 4 + (n % 13) }, (_, i) => words[(n + i) % words.length]).join(" ")}\n`;
  const block = Buffer.from(Array.from({ length: 10_000 }, (_, n) => line(n)).join(""));
  for (let size = 0; size < megabytes * 1e6; size += block.length) appendFileSync(path, block);
}

async function medianTimes(path) {
  const times = Object.keys(READERS).map(() => []);
  let expected;
  for (let round = 0; round < rounds; round++) {
    for (const [index, read] of Object.values(READERS).entries()) {
      const tally = new Tally();
      const start = performance.now();
      await read(path, tally);
      times[index].push(performance.now() - start);
      expected ??= tally;
      deepStrictEqual(tally, expected);
    }
  }
  return times.map((samples) => samples.sort((a, b) => a - b)[rounds >> 1]);
}

const folder = mkdtempSync(join(tmpdir(), "sluice-bench-"));
try {
  console.log(`${megabytes} MB, median of ${rounds}, Node ${process.version}\n`);
  console.log("| Text | Reader | ms | Speed beside readline |\n|---|---|---|---|");
  for (const [kind, words] of Object.entries(WORDS)) {
    const path = join(folder, kind);
    writeSample(path, words);
    const times = await medianTimes(path);
    for (const [index, name] of Object.keys(READERS).entries()) {
      console.log(
        `| ${kind} | ${name} | ${times[index].toFixed(0)} | ${(times[0] / times[index]).toFixed(2)}x |`,
      );
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
