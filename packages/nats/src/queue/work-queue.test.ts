import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { just, range } from "@sluice/core";
import { publishTo, work, workBatches, workQueue } from "@sluice/nats";
import { describe, expect, test } from "vitest";
import { describeWithNats } from "../../../../test/support/nats";
import { eventually, failureOf, fill, gated, numbers, read, streamOf, useBroker } from "../../test/support";

const ignore = () => {};
const USES = { publishTo: (queue) => just(1).pipe(publishTo(queue)), work: (queue) => work(queue, ignore) };
const uses = Object.entries(USES);

const brokerError = (reason: string, words = /./) => ({
  name: "BrokerError",
  reason,
  message: expect.stringMatching(words),
});

describe("arguments", () => {
  const connection = { publish: ignore, reconnect: ignore, options: { pass: "secret" } } as never;
  const queue = workQueue(connection, "orders");

  test.for(["", "a.b", "a b", "*", ">", "a/b", "é", "a\r\nPUB", "a~dead", "x".repeat(101), undefined])(
    "the name %j is refused",
    (name) =>
      expect(() => workQueue(connection, name)).toThrow(expect.objectContaining(brokerError("badName"))),
  );

  test.for([
    ["workQueue: connection must be", () => workQueue(Promise.resolve(connection) as never, "a")],
    ["workQueue: schema must be", () => workQueue(connection, "a", { schema: {} as never })],
    ["workQueue: replicas must be", () => workQueue(connection, "a", { replicas: 6 })],
    ["workQueue: ackWait must be", () => workQueue(connection, "a", { ackWait: 30 })],
    ["workQueue: maxMessages must be", () => workQueue(connection, "a", { maxMessages: 0 })],
    [
      'workQueue: there is no option "num_replicas"',
      () => workQueue(connection, "a", { num_replicas: 3 } as never),
    ],
    ["publishTo: queue must be a queue", () => publishTo("orders" as never)],
    ["publishTo: queue must be other than a queue of dead letters", () => publishTo(queue.deadLetters)],
    ["publishTo: inFlight must be", () => publishTo(queue, { inFlight: 0 })],
    ["publishTo: id must be", () => publishTo(queue, { id: "id" as never })],
    ["work: queue must be", () => work(undefined, ignore)],
    ["work: handler must be", () => work(queue, undefined)],
    ["work: concurrency must be", () => work(queue, ignore, { concurrency: Infinity })],
    ["work: attempts must be", () => work(queue, ignore, { attempts: 0 })],
    ["work: delay must be finite", () => work(queue, ignore, { delay: Infinity })],
    ["work: timeout must be", () => work(queue, ignore, { timeout: -1 })],
    ["work: signal must be", () => work(queue, ignore, { signal: new AbortController() as never })],
    ['work: there is no option "size"', () => work(queue, ignore, { size: 2 } as never)],
    ["workBatches: size must be", () => workBatches(queue, ignore, { size: 0 })],
    ["workBatches: within must be", () => workBatches(queue, ignore, { within: Number.NaN })],
  ] as const)("%s", ([words, build]) => expect(build).toThrow(words));

  test("a queue logs as its name and subject, and not its connection", () => {
    expect(inspect(queue)).toBe("NatsQueue { name: 'orders', subject: 'sluice.orders' }");
  });
});

describeWithNats("a queue", () => {
  const broker = useBroker();
  const idle = (queue) =>
    eventually(async () => expect((await broker.consumer(queue)).num_waiting).toBeGreaterThan(0));

  describe.concurrent.for(uses)("in %s", ([name, use]) => {
    test.for([{ ackWait: 2000 }, { replicas: 3 }, { maxMessages: 11 }, { maxBytes: Infinity }])(
      "conflicts with %j, and is left as it was",
      async (other) => {
        const settings = { ackWait: 1000, replicas: 1, maxMessages: 10, maxBytes: 9000 };
        const queue = broker.queue(settings);
        await fill(queue, []);
        const error = await failureOf(use(workQueue(broker.connection, queue.name, other)));
        expect(error).toMatchObject(brokerError("conflict", /exists with other settings/));
        expect(await fill(workQueue(broker.connection, queue.name, settings), ["same"])).toBe(1);
        expect(await read(1, workQueue(broker.connection, queue.name))).toEqual(["same"]);
      },
    );

    test.for([
      { retention: "limits" },
      { discard: "old" },
      { storage: "memory" },
      { max_age: 600e9 },
      { max_msgs_per_subject: 1 },
      { description: "Sluice format 2" },
    ])("conflicts with a stream that was made with %j", async (odd) => {
      const queue = broker.queue();
      const config = {
        name: streamOf(queue),
        subjects: [queue.subject],
        retention: "workqueue",
        discard: "new",
      };
      await (await broker.manager()).streams.add({ ...config, ...odd } as never);
      expect(await failureOf(use(queue))).toMatchObject(
        brokerError("conflict", new RegExp(Object.keys(odd)[0])),
      );
    });

    test("conflicts with another stream that has its subject", async () => {
      const queue = broker.queue();
      await (await broker.manager()).streams.add({ name: `other-${name}`, subjects: [queue.subject] });
      expect(await failureOf(use(queue))).toMatchObject(brokerError("conflict", /overlap/));
    });

    test("is refused three replicas by one server", async () => {
      expect(await failureOf(use(broker.queue({ replicas: 3 })))).toMatchObject(
        brokerError("refused", /replicas/),
      );
    });

    test("fails if it was deleted, and a new handle makes it again", async () => {
      const queue = broker.queue();
      await fill(queue, []);
      await (await broker.manager()).streams.delete(streamOf(queue));
      expect(await failureOf(use(queue))).toMatchObject(brokerError("deleted"));
      expect(await fill(workQueue(broker.connection, queue.name), [1])).toBe(1);
    });

    test.for(["close", "drain"])("fails after the connection's %s", async (end) => {
      const connection = await broker.connect();
      const [used, unused] = [broker.queue({}, connection), broker.queue({}, connection)];
      await fill(used, []);
      const ending = connection[end]();
      for (const queue of [used, unused])
        expect(await failureOf(use(queue))).toMatchObject(brokerError("closed"));
      await ending;
    });
  });

  describe.concurrent("fails a running", () => {
    test.for(["stream", "consumer"])("worker that is idle when its %s is deleted", async (what) => {
      const queue = broker.queue();
      const failure = failureOf(work(queue, ignore));
      await idle(queue);
      const { streams, consumers } = await broker.manager();
      await (what === "stream"
        ? streams.delete(streamOf(queue))
        : consumers.delete(streamOf(queue), "workers"));
      expect(await failure).toMatchObject(brokerError("deleted"));
    });

    test("worker that is busy when it is deleted", async () => {
      const [queue, gate] = [broker.queue(), gated()];
      await fill(queue, [1]);
      const failure = failureOf(work(queue, gate.handler));
      await gate.started(1);
      await (await broker.manager()).streams.delete(streamOf(queue));
      gate.calls[0].resolve();
      expect(await failure).toMatchObject(brokerError("deleted"));
    });

    test("worker that is busy when the connection closes, and aborts its handler", async () => {
      const [connection, gate] = [await broker.connect(), gated()];
      const queue = broker.queue({}, connection);
      await fill(queue, [1]);
      const failure = failureOf(work(queue, gate.handler));
      await gate.started(1);
      await connection.close();
      expect([await failure, gate.calls[0].signal.aborted]).toMatchObject([brokerError("closed"), true]);
    });

    test.for([
      ["deleted", async (_, queue) => (await broker.manager()).streams.delete(streamOf(queue))],
      ["closed", (connection) => connection.close()],
    ] as const)("publisher with %s", async ([reason, cause]) => {
      const connection = await broker.connect();
      const queue = broker.queue({}, connection);
      const failure = failureOf(range(0, Infinity).pipe(publishTo(queue, { inFlight: 4 })));
      await eventually(async () => expect(await broker.stored(queue)).toBeGreaterThan(10));
      await cause(connection, queue);
      expect(await failure).toMatchObject(brokerError(reason));
    });

    test("worker whose dead letter cannot be stored, and keeps the message behind the others", async () => {
      const queue = broker.queue({ ackWait: 2000 });
      await fill(queue, ["a", "b"]);
      await (await broker.manager()).streams.add({
        name: streamOf(queue.deadLetters),
        subjects: ["elsewhere"],
      });
      const failure = failureOf(work(queue, () => Promise.reject("no"), { attempts: 1 }));
      expect(await failure).toMatchObject(brokerError("conflict"));
      await sleep(100);
      expect(await read(2, queue)).toEqual(["b", "a"]);
    });
  });

  test("conflicts with a consumer that would give up on messages", async () => {
    const queue = broker.queue();
    await fill(queue, []);
    const config = { durable_name: "workers", ack_policy: "explicit", max_deliver: 3 } as const;
    await (await broker.manager()).consumers.add(streamOf(queue), config);
    expect(await failureOf(work(queue, ignore))).toMatchObject(brokerError("conflict", /max_deliver/));
  });

  test("leaves no subscription behind but the one for replies", async () => {
    const connection = await broker.connect();
    const queue = broker.queue({}, connection);
    await fill(queue, numbers(5));
    for (const n of numbers(5)) expect(await read(1, queue)).toEqual([n]);
    await eventually(() => expect(connection.protocol.subscriptions.size()).toBe(1));
  });
});

describeWithNats("a server without JetStream", () => {
  const broker = useBroker({ jetstream: false });

  test.for(uses)("fails %s, and says how to start it", async ([, use]) => {
    expect(await failureOf(use(broker.queue()))).toMatchObject(brokerError("noJetStream", /--jetstream/));
  });
});

describeWithNats("a server with accounts and permissions", () => {
  const user = (name: string, permissions = "") =>
    `{ user: ${name}, password: test, permissions: { ${permissions} } }`;
  const denying = (name: string, subject: string) => user(name, `publish: { deny: "${subject}" }`);
  const config = `accounts {
    plain { users: [${user("plain")}] }
    small { jetstream: { max_file: 10000 }, users: [${user("small")}] }
    main { jetstream: enabled, users: [
      ${user("admin")}, ${user("boxed", 'subscribe: "mine.>"')}, ${denying("noApi", "$JS.API.>")},
      ${denying("noPublish", "sluice.>")}, ${denying("noPull", "$JS.API.CONSUMER.MSG.>")}, ${denying("noAck", "$JS.ACK.>")}
    ] }
  }`;
  const broker = useBroker({ config }, { user: "admin", pass: "test" });

  test.concurrent.for([
    ["plain", "publishTo", "noJetStream"],
    ["plain", "work", "noJetStream"],
    ["boxed", "publishTo", "denied"],
    ["boxed", "work", "denied"],
    ["noApi", "publishTo", "denied"],
    ["noPublish", "publishTo", "denied"],
    ["noPull", "work", "denied"],
    ["noAck", "work", "denied"],
  ])("fails the user %s in %s with %s", async ([user, use, reason]) => {
    const queue = broker.queue({}, await broker.connect({ user }));
    await fill(workQueue(broker.connection, queue.name), [1]);
    expect(await failureOf(USES[use](queue))).toMatchObject(brokerError(reason));
  });

  test("uses the connection's inbox prefix", async () => {
    const queue = broker.queue({}, await broker.connect({ user: "boxed", inboxPrefix: "mine" }));
    await fill(queue, [1]);
    expect(await read(1, queue)).toEqual([1]);
  });

  test("is full when the account's storage is", async () => {
    const queue = broker.queue({}, await broker.connect({ user: "small" }));
    expect(await failureOf(range(0, Infinity).pipe(publishTo(queue)))).toMatchObject(brokerError("full"));
  });
});
