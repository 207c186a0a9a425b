// What happens to publishers and workers when their one server goes away.
import { setTimeout as sleep } from "node:timers/promises";
import { just, range } from "@sluice/core";
import { publishTo, work } from "@sluice/nats";
import { map } from "@sluice/operators";
import { probe } from "@sluice/testing";
import { toPromise } from "@sluice/traits";
import { afterEach, describe, expect, test } from "vitest";
import { describeWithNats } from "../../../../test/support/nats";
import { eventually, failureOf, fill, numbers, read, take, useBroker } from "../../test/support";

type Broker = ReturnType<typeof useBroker>;
type Outage = { begin(): unknown; end(): unknown };

const PATIENT = { maxReconnectAttempts: -1, reconnectTimeWait: 100, timeout: 2000 };

const OUTAGES: Record<string, (server: Broker["server"]) => Outage> = {
  killed: (server) => ({ begin: () => server.kill(), end: () => server.start() }),
  "shut down": (server) => ({ begin: () => server.kill("SIGINT"), end: () => server.start() }),
  frozen: (server) => ({ begin: () => server.freeze(), end: () => server.thaw() }),
};

const idle = (broker: Broker, queue: { name: string }) =>
  eventually(async () => expect((await broker.consumer(queue)).num_waiting).toBeGreaterThan(0));

/** These tests mostly wait, so each has a server of its own and they overlap. */
function inEachOutage(title: string, body: (broker: Broker, outage: Outage) => Promise<void>) {
  for (const [name, outageOf] of Object.entries(OUTAGES)) {
    describe.concurrent(`of a server that is ${name}`, () => {
      const broker = useBroker({}, PATIENT);
      test(title, () => body(broker, outageOf(broker.server)));
    });
  }
}

describeWithNats("an outage", () => {
  inEachOutage("loses and repeats no publication", async (broker, outage) => {
    const queue = broker.queue({ ackWait: 2000 });
    const seen = new Set<unknown>();
    const worker = probe(work(queue, (n) => seen.add(n), { concurrency: 16 }));
    await idle(broker, queue);
    await fill(queue, [-1]);
    await outage.begin();
    const count = range(0, 2000).pipe(publishTo(queue), toPromise());
    await sleep(7000);
    await outage.end();
    expect(await count).toBe(2000);
    await eventually(() => expect(seen.size).toBe(2001));
    expect([worker.completion, (await broker.consumer(queue)).delivered.stream_seq]).toEqual([
      undefined,
      2001,
    ]);
    worker.cancel();
  });

  inEachOutage("for longer than maxOutage fails", async (broker, outage) => {
    const queue = broker.queue({ maxOutage: 3000 });
    const working = failureOf(work(queue, () => {}));
    await idle(broker, queue);
    await outage.begin();
    const errors = await Promise.all([working, failureOf(just(1).pipe(publishTo(queue)))]);
    await outage.end();
    expect(errors).toMatchObject([{ reason: "unavailable" }, { reason: "unavailable" }]);
  });

  inEachOutage("does not keep a worker from leaving", async (broker, outage) => {
    const [queue, stop] = [broker.queue({ maxOutage: Infinity }), new AbortController()];
    const outcomes = take(
      1,
      work(queue, () => {}, { signal: stop.signal }),
    );
    await idle(broker, queue);
    await outage.begin();
    await sleep(3000);
    stop.abort();
    expect(await outcomes).toEqual([]);
    await outage.end();
  });
});

describeWithNats("an outage", () => {
  const broker = useBroker({}, PATIENT);

  afterEach(() => eventually(() => broker.manager()));

  test("fails a worker whose client gives up", async () => {
    const queue = broker.queue({}, await broker.connect({ maxReconnectAttempts: 2 }));
    const failure = failureOf(work(queue, () => {}));
    await idle(broker, queue);
    await broker.server.kill();
    expect(await failure).toMatchObject({ reason: "closed" });
    await broker.server.start();
  });

  test("is not suspected by an idle worker, or one whose own process stalls", async () => {
    const connection = await broker.connect();
    const queue = broker.queue({ maxOutage: 1000 }, connection);
    const values = read(1, queue);
    await idle(broker, queue);
    const id = connection.info.client_id;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 7000);
    // By then the first pull has expired.
    await sleep(25_000);
    await fill(queue, ["late"]);
    expect([await values, connection.info.client_id]).toEqual([["late"], id]);
  });

  test("is not caused by more large messages than the server will buffer", async () => {
    const queue = broker.queue<[number, string]>();
    const padding = "x".repeat(1_000_000);
    await range(0, 300).pipe(
      map((n): [number, string] => [n, padding]),
      publishTo(queue),
      toPromise(),
    );
    const results = work(queue, ([n]) => n, { concurrency: 300 }).pipe(map((outcome) => outcome.result));
    expect(await take(300, results)).toEqual(numbers(300));
    expect(broker.server.log).not.toMatch(/Slow Consumer/);
  });
});
