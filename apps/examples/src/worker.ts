// One process of `workers`. It stores the orders that it takes from the queue, and prints the id of each.
import { appendFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { connect } from "@nats-io/transport-node";
import { workBatches, workQueue } from "@sluice/nats";
import { Order } from "./support/shop";

const stop = new AbortController();
process.on("SIGINT", () => stop.abort());

const [broker, out] = process.argv.slice(2) as [string, string];
const connection = await connect({ servers: broker });
const queue = workQueue(connection, "orders", { schema: Order });

// A batch is acknowledged when this resolves. If it throws, or the process dies, the orders go to a worker again.
async function store(orders: Order[]) {
  // Gzipped pieces, end to end, are a gzipped file.
  await appendFile(out, gzipSync(orders.map((order) => `${JSON.stringify(order)}\n`).join("")));
  // Here, and not in the loop below: a worker can die between the acknowledgement and the outcome.
  const ids = orders.map(({ id }) => `${id}\n`).join("");
  await new Promise((written) => process.stdout.write(ids, written));
}

// The signal stops it from taking more, and the loop ends when what it holds is stored.
for await (const outcome of workBatches(queue, store, { size: 100, within: 100, signal: stop.signal })) {
  // Each attempt has failed, as on a full disk. A real worker would log it and go on.
  if (outcome.kind === "dead") throw outcome.error;
}
await connection.drain();
