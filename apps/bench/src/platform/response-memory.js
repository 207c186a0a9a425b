// Serves JSON lines on loopback as fast as they are taken, and reports the peak memory of a slow client for each size.
// Usage: node apps/bench/src/platform/response-memory.js [megabytes...]
import { deepStrictEqual } from "node:assert";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000];
const client = fileURLToPath(new URL("slow-client.js", import.meta.url));

// 1,000 lines of 1,000 bytes.
const line = (/** @type {number} */ id) =>
  `${JSON.stringify({ id, text: "x".repeat(982 - String(id).length) })}\n`;
const megabyte = Buffer.from(Array.from({ length: 1000 }, (_, id) => line(id)).join(""));

const server = createServer((request, response) => {
  Readable.from(Array(Number(request.url?.slice(1))).fill(megabyte)).pipe(response);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());

try {
  console.log(
    "| Response | Records | Seconds | Peak resident memory | Beside the first |\n|---|---|---|---|---|",
  );
  let first;
  for (const size of sizes) {
    const url = `http://127.0.0.1:${port}/${size}`;
    const { stdout } = await promisify(execFile)(process.execPath, [client, url]);
    const { records, sum, seconds, peak } = JSON.parse(stdout);
    deepStrictEqual([megabyte.length, records, sum], [1e6, size * 1000, size * 499_500]);
    first ??= peak;
    console.log(
      `| ${size} MB | ${records} | ${seconds.toFixed(1)} | ${(peak / 1e6).toFixed(0)} MB | ${(peak / first).toFixed(2)}x |`,
    );
  }
} finally {
  server.close();
}
