// Work queues beside the NATS client's own JetStream package, on one server on loopback: npm run bench -- nats [rounds]
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { jetstream, jetstreamManager } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { range } from "@sluice/core";
import { publishTo, work, workQueue } from "@sluice/nats";
import { count, map, prefix } from "@sluice/operators";
import { toPromise } from "@sluice/traits";
import { startNatsServer } from "../../../../test/support/nats-server.js";
import { median } from "../statistics.js";

const ROUNDS = Number(process.argv[2] ?? 5);
const WINDOW = 256;

/** @typedef {{ id: number, note: string }} Order */
/** @typedef {import("@sluice/nats").WorkQueue<Order>} Queue */
/** @typedef {(queue: Queue, total: number) => Promise<number>} Contender Returns how many messages it got through. */

const server = await startNatsServer();
const connection = await connect({ servers: server.address });
const client = jetstream(connection);
const { streams } = await jetstreamManager(connection);

/** @param {number} id */
const order = (id) => ({ id, note: "x".repeat(80) });
/** @param {Order} order */
const handle = async ({ id }) => id;
/** @param {Queue} queue */
const streamOf = (queue) => `sluice_${queue.name}`;

/** @type {Contender} */
const publish = (queue, total) =>
  range(0, total).pipe(map(order), publishTo(queue, { inFlight: WINDOW }), toPromise());

/** @type {Contender} */
async function publishWithClient(queue, total) {
  let sent = 0;
  const lane = async () => {
    while (sent < total)
      await client.publish(queue.subject, JSON.stringify(order(sent)), { msgID: String(sent++) });
  };
  await Promise.all(Array.from({ length: WINDOW }, lane));
  return (await streams.info(streamOf(queue))).state.messages;
}

/** @type {Contender} */
async function consumeInLoop(queue, total) {
  const consumer = await client.consumers.get(streamOf(queue), "workers");
  let handled = 0;
  for await (const message of await consumer.consume({ max_messages: WINDOW })) {
    await handle(message.json());
    message.ack();
    if (++handled === total) break;
  }
  return handled;
}

/** @type {Contender} */
async function consumeWithCallback(queue, total) {
  const consumer = await client.consumers.get(streamOf(queue), "workers");
  let handled = 0;
  const messages = await consumer.consume({
    max_messages: WINDOW,
    callback(message) {
      handle(message.json()).then(() => {
        message.ack();
        if (++handled === total) messages.stop();
      });
    },
  });
  await messages.closed();
  return handled;
}

/** @type {(concurrency: number) => Contender} */
const working = (concurrency) => (queue, total) =>
  work(queue, handle, { concurrency }).pipe(prefix(total), count(), toPromise());

/** @type {(processes: import("node:child_process").ChildProcess[]) => Contender} */
const inProcesses = (processes) => async (queue) => {
  for (const child of processes) child.send(queue.name);
  await emptied(queue);
  for (const child of processes) child.send("");
  const counts = await Promise.all(processes.map((child) => once(child, "message")));
  return counts.reduce((sum, [handled]) => sum + handled, 0);
};

/** @param {Queue} queue */
async function emptied(queue) {
  while ((await streams.info(streamOf(queue))).state.messages > 0)
    await new Promise((next) => setTimeout(next, 10));
}

let queues = 0;

/**
 * Runs the contenders in turn, each on a new queue, and prints their median rates beside the first one's.
 * @param {string} title
 * @param {{ total: number, filled: boolean }} load
 * @param {Record<string, Contender>} contenders
 */
async function compare(title, { total, filled }, contenders) {
  /** @type {{ name: string, run: Contender, rates: number[] }[]} */
  const rows = Object.entries(contenders).map(([name, run]) => ({ name, run, rates: [] }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { run, rates } of rows) {
      /** @type {Queue} */
      const queue = workQueue(connection, `bench-${queues++}`, { ackWait: 60_000 });
      await publish(queue, filled ? total : 0);
      const start = performance.now();
      assert.equal(await run(queue, total), total);
      // The clock stops when the broker has dealt with every acknowledgement.
      if (filled) await emptied(queue);
      // The first round warms up.
      if (round > 0) rates.push(total / ((performance.now() - start) / 1000));
      await streams.delete(streamOf(queue));
    }
  }
  const base = median(rows[0]?.rates ?? []);
  console.log(`\n| ${title} | Messages a second | Ratio |\n| --- | ---: | ---: |`);
  for (const { name, rates } of rows) {
    const rate = median(rates);
    console.log(`| ${name} | ${Math.round(rate).toLocaleString("en")} | ${(rate / base).toFixed(2)}x |`);
  }
}

const processes = Array.from({ length: 4 }, () =>
  fork(new URL("worker.js", import.meta.url), [server.address]),
);
try {
  await Promise.all(processes.map((child) => once(child, "message")));
  console.log(`nats-server ${connection.info?.version}, the median of ${ROUNDS} rounds`);
  await compare(
    `Handling, ${WINDOW} at a time`,
    { total: 50_000, filled: true },
    {
      "The client's consume(), for await": consumeInLoop,
      "The client's consume(), callback": consumeWithCallback,
      work: working(WINDOW),
    },
  );
  await compare("Handling, one at a time", { total: 3000, filled: true }, { work: working(1) });
  await compare(
    `Publishing, ${WINDOW} in flight`,
    { total: 20_000, filled: false },
    { "The client's publish()": publishWithClient, publishTo: publish },
  );
  await compare(
    "Handlers that wait 50 ms, 8 at a time",
    { total: 640, filled: true },
    {
      "One worker process": inProcesses(processes.slice(0, 1)),
      "Four worker processes": inProcesses(processes),
    },
  );
} finally {
  for (const child of processes) child.kill();
  await connection.close();
  await server.stop();
}
