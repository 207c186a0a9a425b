// Searches a 100 MB and a 1 GB file into a slow reader, and compares the finder's peak memory.
// Run it with: node apps/bench/src/finder/memory.js
/** @import { Readable } from "node:stream" */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** @param {string} path */
const finder = (path) => fileURLToPath(new URL(`../../../finder/${path}`, import.meta.url));

const ALLOWED_GROWTH = 0.2;
const READER_BYTES_PER_MS = 2000;
const LINES_PER_MB = 10_000;
const MATCH_EVERY = 10;
const REPORT_PEAK = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/**
 * @param {string} file
 * @param {number} megabytes
 */
function generate(file, megabytes) {
  const line = (/** @type {number} */ i) =>
    `${i} ${i % MATCH_EVERY === 0 ? "needle" : "hay"} `.padEnd(99, "lorem ipsum ");
  const block = `${Array.from({ length: LINES_PER_MB }, (_, i) => line(i)).join("\n")}\n`;
  for (let i = 0; i < megabytes; i++) appendFileSync(file, block);
}

/**
 * @param {string} folder
 * @param {number} megabytes
 */
async function measure(folder, megabytes) {
  generate(join(folder, "big.txt"), megabytes);
  const start = performance.now();
  const child = spawn(
    process.execPath,
    ["--import", REPORT_PEAK, finder("dist/cli.js"), "needle", "big.txt"],
    {
      cwd: folder,
      stdio: ["ignore", "pipe", "inherit", "pipe"],
    },
  );
  const [, output, , peakOutput] = /** @type {[null, Readable, null, Readable, undefined]} */ (child.stdio);
  const report = Promise.all([text(peakOutput), once(child, "exit")]);
  let lines = 0;
  for await (const chunk of output) {
    lines += chunk.toString("latin1").split("\n").length - 1;
    await sleep(chunk.length / READER_BYTES_PER_MS);
  }
  const [peakKiB, [code]] = await report;
  rmSync(join(folder, "big.txt"));

  const expected = (megabytes * LINES_PER_MB) / MATCH_EVERY;
  if (code !== 0 || lines !== expected)
    throw new Error(`Exit code ${code}, and ${lines} of ${expected} lines.`);
  const peak = Number(peakKiB) / 1024;
  const seconds = (performance.now() - start) / 1000;
  console.log(
    `${megabytes} MB: peak ${peak.toFixed(1)} MiB resident, ${lines} lines in ${seconds.toFixed(1)} s`,
  );
  return peak;
}

execFileSync(process.execPath, [finder("build.js"), "cli"]);
const folder = mkdtempSync(join(tmpdir(), "finder-memory-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

const small = await measure(folder, 100);
const ratio = (await measure(folder, 1000)) / small;
console.log(
  `The 1 GB peak is ${ratio.toFixed(2)} times the 100 MB peak; the target is ${1 + ALLOWED_GROWTH} at most.`,
);
process.exitCode = ratio <= 1 + ALLOWED_GROWTH ? 0 : 1;
