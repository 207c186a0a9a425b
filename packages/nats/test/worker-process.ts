// A worker as a process of its own: node worker-process.js <queue> <log file> <server>...
import { openSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "@nats-io/transport-node";
import { work, workQueue } from "@sluice/nats";

const [name, file, ...servers] = process.argv.slice(2);
const log = openSync(file, "a");
const connection = await connect({ servers, noRandomize: true, maxReconnectAttempts: -1, timeout: 3000 });
process.on("disconnect", () => process.exit());

async function handle(n: number) {
  await sleep(5);
  // Written before the handler ends, so that it is there whenever the process is killed.
  writeSync(log, `${n} ${Date.now()} ${process.pid}\n`);
}

for await (const outcome of work(workQueue<number>(connection, name, { replicas: 3 }), handle, {
  concurrency: 8,
})) {
  if (outcome.kind !== "done") throw outcome.error;
}
