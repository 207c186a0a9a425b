import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { create, empty, fail, from, just, never, PassthroughSubject } from "@sluice/core";
import { work, workBatches, workQueue } from "@sluice/nats";
import { filter, map } from "@sluice/operators";
import { probe, TestScheduler } from "@sluice/testing";
import { of } from "rxjs";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { captureDefects } from "../../../../test/support/defects";
import { describeWithNats } from "../../../../test/support/nats";
import { eventually, fill, gated, numbers, read, take, useBroker } from "../../test/support";

describeWithNats("work", () => {
  const broker = useBroker();
  const filled = async <Value>(values: Value[], options = {}) => {
    const queue = broker.queue<Value>(options);
    await fill(queue, values);
    return queue;
  };
  const emptied = (queue) => eventually(async () => expect(await broker.stored(queue)).toBe(0));
  const held = async (queue) => (await broker.consumer(queue)).num_ack_pending;

  describe.concurrent("a handler that succeeds", () => {
    test("gets each message once and in order, and the broker forgets it", async () => {
      const queue = await filled(numbers(20));
      expect(
        await take(
          20,
          work(queue, async (n) => n * 2),
        ),
      ).toEqual(numbers(20).map((n) => ({ kind: "done", value: n, result: n * 2 })));
      await emptied(queue);
    });

    test("gets more messages than any window holds, shared among workers", async () => {
      const queue = await filled(numbers(5000));
      const seen: number[] = [];
      const workers = [1, 7, 2000].map((concurrency) =>
        probe(work(queue, (n) => seen.push(n), { concurrency })),
      );
      await emptied(queue);
      for (const worker of workers) worker.cancel();
      expect(seen.sort((a, b) => a - b)).toEqual(numbers(5000));
    });

    test.for([
      ["a publisher of several values", () => from([1, 2, 3]), 3],
      ["an empty publisher", () => empty(), undefined],
      ["a publisher that filters everything", () => just(1).pipe(filter(() => false)), undefined],
      ["a promise of a publisher", async () => just("inner"), "inner"],
      ["null", () => null, null],
    ] as const)("may return %s", async ([, handler, result]) => {
      const queue = await filled(["a"]);
      expect(await take(1, work(queue, handler))).toEqual([{ kind: "done", value: "a", result }]);
      await emptied(queue);
    });

    test("is not acknowledged until its publisher finishes", async () => {
      const queue = await filled(["a"]);
      const subject = new PassthroughSubject<number>();
      const handler = vi.fn(() => subject);
      const worker = probe(work(queue, handler));
      await eventually(() => expect(handler).toHaveBeenCalled());
      subject.send(1);
      expect([await broker.stored(queue), worker.values]).toEqual([1, []]);
      subject.finish();
      await emptied(queue);
      worker.cancel();
    });

    test("is not disturbed by taking longer than ackWait", async () => {
      const queue = await filled(["slow"], { ackWait: 1500 });
      const gate = gated();
      const workers = [1, 2].map(() => probe(work(queue, gate.handler, { concurrency: 2 })));
      await gate.started(1);
      await sleep(3500);
      expect([gate.calls.length, (await broker.consumer(queue)).delivered.consumer_seq]).toEqual([1, 1]);
      for (const worker of workers) worker.cancel();
    });

    test("gets what the schema makes of the message, even asynchronously", async () => {
      const schema = z.string().transform(async (text) => new Date(text));
      const queue = workQueue(broker.connection, "dates", { schema });
      await fill(queue, ["2001-02-03"]);
      expect(await read(1, queue)).toEqual([new Date("2001-02-03")]);
    });

    test("runs in the context of its subscriber, as do the outcomes", async () => {
      const storage = new AsyncLocalStorage<string>();
      const connection = await storage.run("connection", () => broker.connect());
      const queue = broker.queue({}, connection);
      await storage.run("publisher", () => fill(queue, numbers(40)));
      const contextsOf = (name: string) =>
        storage.run(name, () => {
          const handler = () => sleep(1, storage.getStore());
          const seen = work(queue, handler).pipe(map((outcome) => [outcome.result, storage.getStore()]));
          return probe(seen, { demand: 0 });
        });
      const workers = { a: contextsOf("a"), b: contextsOf("b") };
      for (const worker of Object.values(workers)) storage.run("requester", () => worker.request(20));
      for (const [name, worker] of Object.entries(workers)) {
        await eventually(() => expect(worker.values).toEqual(Array(20).fill([name, name])));
        worker.cancel();
      }
    });
  });

  describe.concurrent("pace", () => {
    test("a slow worker holds only `concurrency` messages, so one that joins gets the rest", async () => {
      const queue = await filled(numbers(100));
      const gate = gated();
      const slow = probe(work(queue, gate.handler, { concurrency: 3 }));
      await gate.started(3);
      expect(await read(97, queue)).toEqual(numbers(100).slice(3));
      await eventually(async () => expect(await held(queue)).toBe(3));
      slow.cancel();
    });

    test("takes no message until its subscriber asks, and one for each outcome asked for", async () => {
      const queue = await filled(numbers(10));
      const worker = probe(
        work(queue, () => {}),
        { demand: 0 },
      );
      await eventually(() => broker.consumer(queue));
      await sleep(100);
      expect((await broker.consumer(queue)).delivered.consumer_seq).toBe(0);
      worker.request(3);
      await eventually(() => expect(worker.values).toHaveLength(3));
      await sleep(100);
      expect((await broker.consumer(queue)).delivered.consumer_seq).toBe(3);
      worker.cancel();
    });

    test("counts outcomes that wait for the subscriber against `concurrency`", async () => {
      const queue = await filled(numbers(100));
      let calls = 0;
      const worker = probe(
        work(queue, () => calls++, { concurrency: 4 }),
        { demand: 1 },
      );
      await eventually(() => expect(calls).toBe(4));
      await sleep(100);
      expect(calls).toBe(4);
      worker.request(1);
      await eventually(() => expect(calls).toBe(6));
      worker.cancel();
    });

    test("keeps `concurrency` handlers running under a loop that asks for one at a time", async () => {
      const queue = await filled(numbers(40));
      const gate = gated();
      const outcomes = work(queue, gate.handler, { concurrency: 20 })[Symbol.asyncIterator]();
      const first = outcomes.next();
      await gate.started(20);
      gate.calls[5].resolve();
      expect((await first).value.value).toBe(5);
      void outcomes.next();
      await gate.started(21);
      await outcomes.return();
    });

    test("goes on past a thousand messages that wait for a retry", async () => {
      const queue = await filled(numbers(1200));
      const outcomes = await take(
        1200,
        work(queue, () => fail("no"), { concurrency: 100, delay: 600_000 }),
      );
      expect(new Set(outcomes.map(({ value }) => value)).size).toBe(1200);
    });
  });

  describe.concurrent("a handler that fails", () => {
    const error = new Error("no stock");

    test.for([
      ["rejects", () => Promise.reject(error)],
      [
        "throws",
        () => {
          throw error;
        },
      ],
      ["returns a failing publisher", () => fail(error)],
    ] as const)("because it %s is retried, and then leaves a dead letter", async ([, handler]) => {
      const queue = await filled([{ id: 1 }]);
      expect(await take(3, work(queue, handler, { attempts: 3, delay: (attempt) => attempt * 10 }))).toEqual([
        { kind: "retrying", value: { id: 1 }, error, attempt: 1, delay: 10 },
        { kind: "retrying", value: { id: 1 }, error, attempt: 2, delay: 20 },
        { kind: "dead", value: { id: 1 }, error, attempts: 3, reason: "failed" },
      ]);
      expect(await read(1, queue.deadLetters)).toMatchObject([
        { reason: "failed", attempts: 3, error: "Error: no stock", text: '{"id":1}' },
      ]);
      await emptied(queue);
    });

    test("is retried no sooner than `delay`, even one longer than ackWait, while others go on", async () => {
      const queue = await filled(["bad", "good"], { ackWait: 1000 });
      const times: number[] = [];
      const handler = (value: string) =>
        value === "bad" && times.push(Date.now()) === 1 ? fail("once") : empty();
      const outcomes = await take(3, work(queue, handler, { delay: 2500 }));
      expect(outcomes.map(({ kind, value }) => `${value} ${kind}`)).toEqual([
        "bad retrying",
        "good done",
        "bad done",
      ]);
      expect(times[1] - times[0]).toBeGreaterThan(2400);
    });

    test("by timing out is aborted, and makes room even if it never ends", async () => {
      const queue = await filled(["stuck", "next"]);
      const [gate, scheduler] = [gated(), new TestScheduler()];
      const worker = probe(work(queue, gate.handler, { timeout: 500, attempts: 1, scheduler }));
      await gate.started(1);
      scheduler.advance(499);
      expect(gate.calls[0].signal.aborted).toBe(false);
      scheduler.advance(1);
      expect(gate.calls[0].signal.reason).toMatchObject({ name: "TimeoutError", ms: 500 });
      await gate.started(2);
      gate.calls[0].resolve("too late");
      expect(worker.values).toMatchObject([
        { kind: "dead", value: "stuck", error: { name: "TimeoutError" } },
      ]);
      worker.cancel();
    });

    test("by timing out has its publisher cancelled", async () => {
      const queue = await filled(["stuck"]);
      const cleanup = vi.fn();
      const handler = () => create(() => cleanup);
      expect(await take(1, work(queue, handler, { timeout: 20 }))).toMatchObject([{ kind: "retrying" }]);
      expect(cleanup).toHaveBeenCalledOnce();
    });

    test("on a dead letter leaves a dead letter of that queue", async () => {
      const queue = await filled(["a"]);
      await take(
        1,
        work(queue, () => fail({ code: 1 }), { attempts: 1 }),
      );
      const [outcome] = await take(
        1,
        work(queue.deadLetters, () => fail("again"), { attempts: 1 }),
      );
      expect(outcome.value).toMatchObject({ error: '{"code":1}' });
      expect(await read(1, queue.deadLetters.deadLetters)).toMatchObject([{ text: '"a"', error: "again" }]);
    });
  });

  describe.concurrent("a message that cannot be decoded", () => {
    test.for([
      ["is not JSON", "{", /JSON/],
      ["is empty", "", /JSON/],
      ["is not UTF-8", new Uint8Array([34, 0xff, 34]), /utf-8/],
      ["has a number that would be rounded", '{"id":9007199254740993}', /9007199254740993 would be read as/],
      ["is refused by the schema", '{"id":"one"}', /at id: .*number/],
    ] as const)(
      "because it %s is a dead letter at once, and the next is handled",
      async ([, body, words]) => {
        const queue = broker.queue({ schema: z.object({ id: z.number() }) });
        await broker.publishRaw(queue, body, '{"id":2}');
        expect(
          await take(
            2,
            work(queue, ({ id }) => id),
          ),
        ).toMatchObject([
          { kind: "dead", reason: "undecodable", value: undefined, error: { name: "DecodeError" } },
          { kind: "done", result: 2 },
        ]);
        const [letter] = await read(1, queue.deadLetters);
        expect(letter).toMatchObject({
          reason: "undecodable",
          attempts: 1,
          error: expect.stringMatching(words),
        });
        expect(letter.bytes).toEqual(new Uint8Array(Buffer.from(body)));
      },
    );

    test.for([0, 150])("and is within %i bytes of max_payload is kept whole", async (room) => {
      const queue = broker.queue();
      const body = "x".repeat(broker.connection.info.max_payload - room);
      await broker.publishRaw(queue, body);
      await take(
        1,
        work(queue, () => {}),
      );
      const [letter] = await read(1, queue.deadLetters);
      expect([letter.reason, letter.text === body, letter.error !== ""]).toEqual([
        "undecodable",
        true,
        room > 0,
      ]);
    });

    test("keeps an error's text as text", async () => {
      const words = " one\r\nNats-Expected-Stream: other\r\n100% é ";
      const queue = broker.queue({ schema: () => Promise.reject(words) });
      await fill(queue, [1]);
      await take(
        1,
        work(queue, () => {}),
      );
      expect((await read(1, queue.deadLetters))[0].error).toBe(
        `DecodeError: Could not decode the value: ${words}`,
      );
    });
  });

  describe("a defect", () => {
    const bug = new Error("bug");
    const buggy = () =>
      just(1).pipe(
        map(() => {
          throw bug;
        }),
      );

    test.for([
      ["in the handler's publisher", buggy, {}, /bug/],
      ["in `delay`", () => fail("no"), { delay: () => Number.NaN }, /the result of delay must be/],
      ["of returning an observable", () => of(1), {}, /fromObservable/],
      ["of returning a generator", async function* () {}, {}, /generator/],
    ] as const)(
      "%s ends the worker, after its message has become a dead letter",
      async ([, handler, options, words]) => {
        const queue = await filled(["poison", "fine"]);
        await expect(take(2, work(queue, handler, options))).rejects.toThrow(words);
        expect(await read(1, queue.deadLetters)).toMatchObject([{ reason: "defect", text: '"poison"' }]);
        expect(await read(1, queue)).toEqual(["fine"]);
        await emptied(queue);
      },
    );

    test("is reported even if the subscriber leaves at the dead letter", async () => {
      const defects = captureDefects();
      expect(await take(1, work(await filled(["poison"]), buggy))).toMatchObject([
        { kind: "dead", error: bug },
      ]);
      await eventually(() => expect(defects).toEqual([bug]));
    });
  });

  describe.concurrent("leaving", () => {
    test("aborting takes no more, lets running handlers end, and finishes", async () => {
      const queue = await filled(numbers(10));
      const [gate, stop] = [gated(), new AbortController()];
      const worker = probe(work(queue, gate.handler, { concurrency: 2, signal: stop.signal }));
      await gate.started(2);
      stop.abort();
      gate.calls[0].resolve();
      await eventually(() => expect(worker.values).toHaveLength(1));
      expect([worker.completion, gate.calls[1].signal.aborted]).toEqual([undefined, false]);
      gate.calls[1].resolve();
      await eventually(() => expect(worker.completion).toEqual({ kind: "finished" }));
      expect(await read(8, queue)).toEqual(numbers(10).slice(2));
    });

    test.for(["before it starts", "while it opens the queue", "while it is idle"])(
      "aborting %s finishes",
      async (when) => {
        const [queue, stop] = [broker.queue(), new AbortController()];
        if (when === "before it starts") stop.abort();
        const outcomes = take(
          1,
          work(queue, () => {}, { signal: stop.signal }),
        );
        if (when === "while it is idle") {
          await eventually(async () => expect((await broker.consumer(queue)).num_waiting).toBeGreaterThan(0));
        }
        stop.abort();
        expect(await outcomes).toEqual([]);
      },
    );

    test("cancelling aborts the handlers and gives their messages back, long before ackWait", async () => {
      const queue = await filled(numbers(3), { ackWait: 600_000 });
      const gate = gated();
      const worker = probe(work(queue, gate.handler, { concurrency: 5 }));
      await gate.started(3);
      worker.cancel();
      expect(gate.calls.map(({ signal }) => signal.aborted)).toEqual([true, true, true]);
      await sleep(200);
      expect((await read(3, queue)).sort()).toEqual(numbers(3));
    });

    test("giving a message back uses none of its attempts", async () => {
      const queue = await filled(["a", "b"], { ackWait: 600_000 });
      for (let round = 0; round < 6; round++) {
        const gate = gated();
        const worker = probe(work(queue, gate.handler, { concurrency: 2, attempts: 2 }));
        await gate.started(2);
        worker.cancel();
      }
      const outcomes = await take(
        4,
        work(queue, () => fail("no"), { attempts: 2, delay: 0 }),
      );
      expect(outcomes.filter(({ value }) => value === "a")).toMatchObject([
        { kind: "retrying", attempt: 1 },
        { kind: "dead", attempts: 2 },
      ]);
    });

    test("a message that kills its workers becomes a dead letter, and those beside it are handled", async () => {
      const queue = await filled(["one", "poison", "two"], { ackWait: 300 });
      const done = new Set<string>();
      let deaths = 0;
      const dead = read(1, queue.deadLetters);
      // A closed connection, like a dead process, says nothing more to the broker.
      const live = async (): Promise<void> => {
        const connection = await broker.connect();
        const handler = async (value: string) => {
          if (value === "poison") await connection.close().then(() => deaths++);
          return sleep(50);
        };
        work(workQueue<string>(connection, queue.name), handler, { concurrency: 3, attempts: 1 }).sink({
          value: (outcome) => outcome.kind === "done" && done.add(outcome.value),
          failure: () => void (deaths < 10 && live()),
        });
      };
      await live();
      expect(await dead).toMatchObject([{ reason: "crashed", text: '"poison"' }]);
      await emptied(queue);
      expect([[...done].sort(), deaths <= 4]).toEqual([["one", "two"], true]);
      deaths = 10;
    });
  });

  describe.concurrent("workBatches", () => {
    test("hands over full batches at once and the rest `within` the time, with an outcome for each message", async () => {
      const queue = await filled(numbers(250));
      const scheduler = new TestScheduler();
      const batches: number[][] = [];
      const worker = probe(
        workBatches(queue, (batch) => batches.push(batch), { size: 100, within: 50, scheduler }),
      );
      await eventually(async () =>
        expect([worker.values.length, await held(queue), (await broker.consumer(queue)).num_pending]).toEqual(
          [200, 50, 0],
        ),
      );
      scheduler.advance(50);
      await emptied(queue);
      expect(batches.map(({ length }) => length)).toEqual([100, 100, 50]);
      expect(worker.values.map(({ value }) => value)).toEqual(numbers(250));
      worker.cancel();
    });

    test("holds no more than `concurrency` batches", async () => {
      const queue = await filled(numbers(100));
      const gate = gated();
      const worker = probe(workBatches(queue, gate.handler, { size: 10, concurrency: 2, within: Infinity }));
      await gate.started(2);
      await sleep(100);
      expect(await held(queue)).toBe(20);
      worker.cancel();
    });

    test("makes dead letters only of the messages at fault", async () => {
      const queue = broker.queue<number>();
      await broker.publishRaw(queue, "1", "{", "2", "13", "3");
      const handler = (batch: number[]) => (batch.includes(13) ? fail("unlucky") : empty());
      const outcomes = await take(
        9,
        workBatches(queue, handler, { size: 5, within: Infinity, attempts: 2, delay: 0 }),
      );
      const ends = outcomes
        .filter(({ kind }) => kind !== "retrying")
        .map(({ kind, value }) => `${value} ${kind}`);
      expect(ends.sort()).toEqual(["1 done", "13 dead", "2 done", "3 done", "undefined dead"]);
    });

    test("gives back a batch that has not started when it is aborted", async () => {
      const queue = await filled(numbers(3), { ackWait: 600_000 });
      const stop = new AbortController();
      const outcomes = take(
        1,
        workBatches(queue, () => never(), { within: Infinity, signal: stop.signal }),
      );
      await eventually(async () => expect(await held(queue)).toBe(3));
      stop.abort();
      expect(await outcomes).toEqual([]);
      expect((await read(3, queue)).sort()).toEqual(numbers(3));
    });
  });
});
