import { setTimeout as sleep } from "node:timers/promises";
import { fail, from, just, PassthroughSubject, range } from "@sluice/core";
import { publishTo } from "@sluice/nats";
import { append, handleEvents, map } from "@sluice/operators";
import { probe } from "@sluice/testing";
import { toPromise } from "@sluice/traits";
import { expect, onTestFinished, test } from "vitest";
import { describeWithNats } from "../../../test/support/nats";
import { eventually, failureOf, fill, numbers, read, useBroker } from "../test/support";

describeWithNats("publishTo", () => {
  const broker = useBroker();

  test("emits the count once the broker has every value, in order", async () => {
    const queue = broker.queue();
    expect(await range(0, 600).pipe(publishTo(queue), toPromise())).toBe(600);
    expect(await broker.stored(queue)).toBe(600);
    expect(await read(600, queue)).toEqual(numbers(600));
  });

  test("creates the queue even for no values", async () => {
    const queue = broker.queue();
    expect([await fill(queue, []), await broker.stored(queue)]).toEqual([0, 0]);
  });

  test("keeps the order of separate subscriptions that start before the queue exists", async () => {
    const queue = broker.queue();
    await Promise.all(numbers(50).map((n) => fill(queue, [n])));
    expect(await read(50, queue)).toEqual(numbers(50));
  });

  test("stores a value as it was when it arrived", async () => {
    const [queue, subject, value] = [broker.queue(), new PassthroughSubject(), { n: 1 }];
    const count = subject.pipe(publishTo(queue), toPromise());
    subject.send(value);
    value.n = 2;
    subject.finish();
    await count;
    expect(await read(1, queue)).toEqual([{ n: 1 }]);
  });

  test.for([
    ["`inFlight` values", 10, 1, 10],
    ["8 MiB", Infinity, 1_000_000, 9],
  ] as const)("reads no more than %s ahead of the broker", async ([, inFlight, length, ahead]) => {
    const queue = broker.queue();
    await fill(queue, []);
    broker.server.freeze();
    onTestFinished(() => broker.server.thaw());
    // The signal takes a moment to reach every thread.
    const answers = () => Promise.race([broker.connection.flush().then(() => true), sleep(100, false)]);
    while (await answers());
    let made = 0;
    const values = range(0, 20).pipe(
      map(() => made++),
      map(() => "x".repeat(length)),
    );
    const count = values.pipe(publishTo(queue, { inFlight }), toPromise());
    await sleep(50);
    expect(made).toBe(ahead);
    broker.server.thaw();
    expect(await count).toBe(20);
  });

  test("stores only the first value with an id, and tells apart ids that a header would not", async () => {
    const queue = broker.queue<string>();
    const ids = ["a", " a", "a ", "a\r\nb", "a%20", "é", "Nats-Expected-Stream: other"];
    const publishing = from(ids).pipe(publishTo(queue, { id: (value) => value }));
    expect([await publishing.pipe(toPromise()), await publishing.pipe(toPromise())]).toEqual([7, 7]);
    expect(await broker.stored(queue)).toBe(7);
  });

  test.for([undefined, "", "\ud800", {}, Number.NaN])("an id of %j is a defect", async (id) => {
    const publishing = just(1).pipe(publishTo(broker.queue(), { id: () => id as string }), toPromise());
    await expect(publishing).rejects.toThrow("publishTo: the result of id must be");
  });

  test("passes on upstream's failure once the values before it are stored", async () => {
    const queue = broker.queue();
    expect(await failureOf(range(0, 300).pipe(append(fail("cut")), publishTo(queue)))).toBe("cut");
    expect(await broker.stored(queue)).toBe(300);
  });

  test.for([
    ["badValue", { when: new Date() }, /instance of Date, at value\.when/],
    ["tooLarge", "é".repeat(600_000), /takes 12000\d\d bytes .* 1048576/],
  ] as const)(
    "fails with %s after the values before, and sends none after",
    async ([reason, value, words]) => {
      const queue = broker.queue();
      const error = await failureOf(from([1, 2, value, 4]).pipe(publishTo(queue)));
      expect(error).toMatchObject({ name: "BrokerError", reason, message: expect.stringMatching(words) });
      expect(await broker.stored(queue)).toBe(2);
    },
  );

  test("takes a value that just fits, and refuses one byte more", async () => {
    const publishing = (length: number) =>
      just("x".repeat(length)).pipe(publishTo(broker.queue(), { id: () => 1 }));
    const room = broker.connection.info.max_payload - 'NATS/1.0\r\nNats-Msg-Id: 1\r\n\r\n""'.length;
    expect(await publishing(room).pipe(toPromise())).toBe(1);
    expect(await failureOf(publishing(room + 1))).toMatchObject({ reason: "tooLarge" });
  });

  test.for([{ maxMessages: 3 }, { maxBytes: 300 }])(
    "fails when %j is reached, and drops nothing",
    async (limit) => {
      const queue = broker.queue(limit);
      expect(await failureOf(range(0, Infinity).pipe(publishTo(queue)))).toMatchObject({ reason: "full" });
      expect(await read(3, queue)).toEqual([0, 1, 2]);
      await eventually(async () => expect(await fill(queue, ["room again"])).toBe(1));
    },
  );

  test.for(["{}", "ok", '{"seq":0,"duplicate":true}'])(
    "does not take the reply %s for a confirmation",
    async (reply) => {
      const queue = broker.queue({ maxMessages: 1 });
      broker.connection.subscribe(queue.subject, { callback: (_, message) => void message.respond(reply) });
      expect(await failureOf(range(0, 2).pipe(publishTo(queue)))).toMatchObject({ reason: "full" });
    },
  );

  test("stops an endless upstream when it is cancelled", async () => {
    const queue = broker.queue();
    let cancelled = false;
    const publishing = probe(
      range(0, Infinity).pipe(handleEvents({ cancel: () => (cancelled = true) }), publishTo(queue)),
    );
    await eventually(async () => expect(await broker.stored(queue)).toBeGreaterThan(300));
    publishing.cancel();
    expect(cancelled).toBe(true);
  });
});
