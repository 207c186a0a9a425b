// The two measured processes of event-memory.js.
import { strictEqual } from "node:assert";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { range } from "@sluice/core";
import { map, mapAsync } from "@sluice/operators";
import { fetchEvents, toEventStream } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import { toPromise } from "@sluice/traits";

/**
 * Serves one client events of 1,000 bytes, as fast as it takes them.
 * @param {number} events
 */
async function serve(events) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  process.send?.(`http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`);
  const [, response] = await once(server, "request");
  await range(0, events).pipe(
    map((id) => ({ id, data: "x".repeat(987 - String(id).length) })),
    toEventStream({ keepAlive: 15_000 }),
    writeTo(response.writeHead(200, { "content-type": "text/event-stream" })),
    toPromise(),
  );
  server.close();
  return events;
}

/**
 * Each event takes a millisecond or more, 64 at a time: far slower than loopback delivers them.
 * @param {string} url
 */
async function read(url) {
  let events = 0;
  const ids = fetchEvents(url).pipe(mapAsync(({ id }) => setTimeout(1, id), { concurrency: 64 }));
  for await (const id of ids) strictEqual(id, String(events++));
  return events;
}

const [role, argument = ""] = process.argv.slice(2);
const events = await (role === "server" ? serve(Number(argument)) : read(argument));
process.send?.({ events, seconds: process.uptime(), peak: process.resourceUsage().maxRSS * 1024 });
