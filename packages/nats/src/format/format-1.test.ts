// Stored data outlives releases. The fixture is never edited: another format gets another file.
import { headers } from "@nats-io/transport-node";
import { fail, just } from "@sluice/core";
import { publishTo, work, workQueue } from "@sluice/nats";
import { probe } from "@sluice/testing";
import { toPromise } from "@sluice/traits";
import { afterEach, expect, test } from "vitest";
import { describeWithNats } from "../../../../test/support/nats";
import fixture from "../../test/format-1.json";
import { gated, read, take, useBroker } from "../../test/support";

const order = { item: "café", sizes: [1, 2.5, null] };

describeWithNats("format 1", () => {
  const broker = useBroker();

  afterEach(async () => {
    const { streams } = await broker.manager();
    for (const { name } of fixture.streams) await streams.delete(name);
  });

  test("is read", async () => {
    const { streams, consumers } = await broker.manager();
    for (const config of fixture.streams) await streams.add({ ...config } as never);
    await consumers.add("sluice_orders", { ...fixture.consumer } as never);
    for (const stored of [fixture.message, fixture.deadLetter]) {
      const fields = headers();
      for (const [name, value] of Object.entries(stored.headers)) fields.set(name, value);
      await broker.connection.request(stored.subject, stored.body, { headers: fields, timeout: 30_000 });
    }

    const queue = workQueue(broker.connection, "orders");
    expect(await read(1, queue)).toEqual([order]);
    expect(await read(1, queue.deadLetters)).toMatchObject([
      { reason: "failed", attempts: 2, error: "Error: 100% sold\nout", text: JSON.stringify(order) },
    ]);
  });

  test("is written", async () => {
    const { streams } = await broker.manager();
    const first = async (stream: string) => {
      const message = await streams.getMessage(stream, { seq: 1 });
      const fields = [...(message.header ?? [])].map(([name, [value]]) => [name, value]);
      const subject = message.subject.replace(/\d{19}/, "<timestamp>");
      return { subject, headers: Object.fromEntries(fields), body: message.string() };
    };
    const queue = workQueue<typeof order>(broker.connection, "orders");

    await just(order).pipe(publishTo(queue, { id: ({ item }) => `order ${item}` }), toPromise());
    expect(await first("sluice_orders")).toEqual(fixture.message);

    const gate = gated();
    const worker = probe(work(queue, gate.handler));
    await gate.started(1);
    worker.cancel();
    await take(
      2,
      work(queue, () => fail(new Error("100% sold\nout")), { attempts: 2, delay: 0 }),
    );
    expect(await first("sluice_orders~ledger")).toEqual(fixture.note);
    expect(await first("sluice_orders~dead")).toMatchObject(fixture.deadLetter);

    for (const config of fixture.streams)
      expect((await streams.info(config.name)).config).toMatchObject(config);
    expect((await broker.consumer(queue)).config).toMatchObject(fixture.consumer);
  });
});
