import { jetstreamManager } from "@nats-io/jetstream";
import { type ConnectionOptions, connect, type NatsConnection } from "@nats-io/transport-node";
import { from, type Publisher } from "@sluice/core";
import { publishTo, type WorkQueue, type WorkQueueOptions, work, workQueue } from "@sluice/nats";
import { collect, map, prefix } from "@sluice/operators";
import { toPromise } from "@sluice/traits";
import { afterAll, beforeAll, vi } from "vitest";
import { type NatsServer, startNatsServer } from "../../../test/support/nats-server.js";

/** A server and a connection for the tests of the surrounding `describe`. */
export function useBroker(options?: Parameters<typeof startNatsServer>[0], login?: ConnectionOptions) {
  const connections: NatsConnection[] = [];
  let queues = 0;
  const broker = {
    server: undefined as NatsServer,
    connection: undefined as NatsConnection,
    async connect(more: ConnectionOptions = {}) {
      connections.push(await connect({ ...login, ...more, servers: broker.server.address }));
      return connections.at(-1);
    },
    /** A queue that no other test uses. */
    queue: <Value = unknown>(options?: WorkQueueOptions<Value>, connection?: NatsConnection) =>
      workQueue(connection ?? broker.connection, `queue-${queues++}`, options),
    manager: () => jetstreamManager(broker.connection),
    /** How many messages the broker still has. */
    async stored(queue: { name: string }) {
      return (await (await broker.manager()).streams.info(streamOf(queue))).state.messages;
    },
    consumer: async (queue: { name: string }) =>
      (await broker.manager()).consumers.info(streamOf(queue), "workers"),
    /** Publishes as a program in another language would. */
    async publishRaw(queue: WorkQueue<unknown, unknown>, ...bodies: (string | Uint8Array)[]) {
      await fill(queue, []);
      for (const body of bodies) await broker.connection.request(queue.subject, body, { timeout: 30_000 });
    },
  };
  beforeAll(async () => {
    broker.server = await startNatsServer(options);
    broker.connection = await broker.connect();
  });
  afterAll(async () => {
    await Promise.all(connections.map((connection) => connection.close()));
    await broker.server?.stop();
  });
  return broker;
}

export const streamOf = (queue: { name: string }) => `sluice_${queue.name}`;

export const numbers = (count: number) => Array.from({ length: count }, (_, n) => n);

export const fill = <Input>(queue: WorkQueue<unknown, Input>, values: Input[]) =>
  from(values).pipe(publishTo(queue), toPromise());

export const take = <Value>(count: number, publisher: Publisher<Value, unknown>) =>
  publisher.pipe(prefix(count), collect(), toPromise());

/** Handles the next messages of a queue, and returns their values. */
export const read = <Value>(count: number, queue: WorkQueue<Value, never>) =>
  take(count, work(queue, () => {}).pipe(map(({ value }) => value)));

/** The failure that a publisher ends with. */
export const failureOf = <Failure>(publisher: Publisher<unknown, Failure>) =>
  new Promise<Failure>((failure, defect) =>
    publisher.sink({ failure, defect, finished: () => defect(new Error("It finished.")) }),
  );

export const eventually = <Result>(check: () => Result | Promise<Result>) =>
  vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** A handler whose calls end only when the test says so. */
export function gated<Value>() {
  const calls: {
    value: Value;
    signal: AbortSignal;
    resolve(result?: unknown): void;
    reject(error: unknown): void;
  }[] = [];
  const handler = (value: Value, signal: AbortSignal) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  const started = (count: number) =>
    eventually(() => {
      if (calls.length < count) throw new Error(`${calls.length} of ${count} handlers have started.`);
    });
  return { calls, handler, started };
}
