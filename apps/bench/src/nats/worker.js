// A worker process of main.js. A queue's name starts it, and an empty one stops it and asks how many it handled.
import { setTimeout } from "node:timers/promises";
import { connect } from "@nats-io/transport-node";
import { work, workQueue } from "@sluice/nats";
import { count } from "@sluice/operators";
import { toPromise } from "@sluice/traits";

const [servers] = process.argv.slice(2);
if (!servers) throw new Error("The address of a server is needed.");
const connection = await connect({ servers });
let stop = new AbortController();

process.on("disconnect", () => process.exit());
process.on("message", async (name) => {
  if (!name) return stop.abort();
  stop = new AbortController();
  const options = { concurrency: 8, signal: stop.signal };
  const outcomes = work(workQueue(connection, String(name)), () => setTimeout(50), options);
  process.send?.(await outcomes.pipe(count(), toPromise()));
});
process.send?.("ready");
