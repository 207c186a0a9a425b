// What happens to publishers and workers when their one server goes away.
import { setTimeout as sleep } from "node:timers/promises";
import { just, range } from "@sluice/core";
import { publishTo, work } from "@sluice/nats";
import { map } from "@sluice/operators";
import { probe } from "@sluice/testing";
import { toPromise } from "@sluice/traits";
import { afterEach, expect, test } from "vitest";
import { describeWithNats } from "../../../../test/support/nats";
import { eventually, failureOf, fill, numbers, read, take, useBroker } from "../../test/support";

describeWithNats("an outage", () => {
  const broker = useBroker({}, { maxReconnectAttempts: -1, reconnectTimeWait: 100, timeout: 2000 });
  const idle = (queue) =>
    eventually(async () => expect((await broker.consumer(queue)).num_waiting).toBeGreaterThan(0));
  const OUTAGES = {
    killed: { begin: () => broker.server.kill(), end: () => broker.server.start() },
    "shut down": { begin: () => broker.server.kill("SIGINT"), end: () => broker.server.start() },
    frozen: { begin: () => broker.server.freeze(), end: () => broker.server.thaw() },
  };

  afterEach(() => eventually(() => broker.manager()));

  test.for(Object.entries(OUTAGES))(
    "of a server that is %s loses and repeats no publication",
    async ([, outage]) => {
      const queue = broker.queue({ ackWait: 2000 });
      const seen = new Set<unknown>();
      const worker = probe(work(queue, (n) => seen.add(n), { concurrency: 16 }));
      await idle(queue);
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
    },
  );

  test.for(Object.entries(OUTAGES))(
    "of a server that is %s for longer than maxOutage fails",
    async ([, outage]) => {
      const queue = broker.queue({ maxOutage: 3000 });
      const working = failureOf(work(queue, () => {}));
      await idle(queue);
      await outage.begin();
      const errors = await Promise.all([working, failureOf(just(1).pipe(publishTo(queue)))]);
      await outage.end();
      expect(errors).toMatchObject([{ reason: "unavailable" }, { reason: "unavailable" }]);
    },
  );

  test.for(Object.entries(OUTAGES))(
    "of a server that is %s does not keep a worker from leaving",
    async ([, outage]) => {
      const [queue, stop] = [broker.queue({ maxOutage: Infinity }), new AbortController()];
      const outcomes = take(
        1,
        work(queue, () => {}, { signal: stop.signal }),
      );
      await idle(queue);
      await outage.begin();
      await sleep(3000);
      stop.abort();
      expect(await outcomes).toEqual([]);
      await outage.end();
    },
  );

  test("fails a worker whose client gives up", async () => {
    const queue = broker.queue({}, await broker.connect({ maxReconnectAttempts: 2 }));
    const failure = failureOf(work(queue, () => {}));
    await idle(queue);
    await broker.server.kill();
    expect(await failure).toMatchObject({ reason: "closed" });
    await broker.server.start();
  });

  test("is not suspected by an idle worker, or one whose own process stalls", async () => {
    const connection = await broker.connect();
    const queue = broker.queue({ maxOutage: 1000 }, connection);
    const values = read(1, queue);
    await idle(queue);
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
