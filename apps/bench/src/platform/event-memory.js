// Sends server-sent events on loopback into a slow reader, and reports the peak memory of each end for each size.
// Usage: node apps/bench/src/platform/event-memory.js [megabytes...]
import { strictEqual } from "node:assert";
import { fork } from "node:child_process";
import { once } from "node:events";

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000];

/** @param {string[]} args */
const start = (...args) => fork(new URL("event-ends.js", import.meta.url), args);

console.log("| Stream | Events | Seconds | Server's peak | Client's peak |\n|---|---|---|---|---|");
for (const size of sizes) {
  const server = start("server", String(size * 1000));
  const [url] = await once(server, "message");
  const [[served], [read]] = await Promise.all([
    once(server, "message"),
    once(start("client", url), "message"),
  ]);
  strictEqual(read.events, size * 1000);
  const peaks = [served, read].map(({ peak }) => `${(peak / 1e6).toFixed(0)} MB`);
  console.log(`| ${size} MB | ${read.events} | ${read.seconds.toFixed(1)} | ${peaks.join(" | ")} |`);
}
