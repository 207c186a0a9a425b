// Sends values of 10 kB to a slow reader, and reports the peak memory of both processes for each size in all.
// Usage: npm run bench -- socket-memory [megabytes...]
import { strictEqual } from "node:assert";
import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { startServer } from "./ends.js";

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000];
const reader = fileURLToPath(new URL("slow-reader.js", import.meta.url));

/** @param {{ maxRSS: number }} usage */
const peak = ({ maxRSS }) => `${((maxRSS * 1024) / 1e6).toFixed(0)} MB`;

console.log("| Way | Sent | Seconds | Sender's peak | Reader's peak |\n|---|---|---|---|---|");
for (const [way, name] of Object.entries({ port: "`socketPort`", messages: "`sendTo`, `fromSocket`" })) {
  for (const size of sizes) {
    const server = await startServer();
    try {
      const url = `${server.origin}/${way}/${size * 100}/10000`;
      const result = JSON.parse((await promisify(execFile)(process.execPath, [reader, url])).stdout);
      strictEqual(result.inOrder, size * 100);
      console.log(
        `| ${name} | ${size} MB | ${result.seconds.toFixed(1)} | ${peak(await server.usage())} | ${peak(result)} |`,
      );
    } finally {
      server.stop();
    }
  }
}
