import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { fail, from, just, never, range, record } from "@sluice/core";
import { map, prefix } from "@sluice/operators";
import { expose, fromPort, HttpError } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { captureDefects } from "../../../../test/support/defects";
import { bundle } from "../../test/bundle";
import { errorOf, eventually, outcome, plateau, scratchFolder, turns, valuesOf } from "../../test/support";

function channel() {
  const { port1: near, port2: far } = new MessageChannel();
  onTestFinished(() => near.close());
  return { near, far };
}

function across(publisher) {
  const { near, far } = channel();
  expose(publisher, far);
  return fromPort(near);
}

describe("over a channel", () => {
  test("demand and cancellation cross, and unlimited demand is paced", async () => {
    const source = new ManualSource();
    const seen = probe(across(source), { demand: 0 });
    await eventually(() => expect(source.subscribers).toBe(1));
    seen.request(3);
    await eventually(() => expect(source.requests).toEqual([3]));
    seen.request(Infinity);
    await eventually(() => expect(source.demand).toBe(1024));
    seen.cancel();
    await eventually(() => expect(source.cancelled).toBe(true));
  });

  test("values travel in batches", async () => {
    const { near, far } = channel();
    let messages = 0;
    near.on("message", () => messages++);
    expose(range(0, 10_000), far);
    expect(await valuesOf(fromPort(near))).toEqual([...Array(10_000).keys()]);
    expect(messages).toBeLessThan(500);
  });

  test("a batch that is not full is sent too", async () => {
    const source = new ManualSource();
    const seen = probe(across(source));
    await eventually(() => expect(source.demand).toBeGreaterThan(0));
    for (const value of [undefined, null, 3]) source.send(value);
    await eventually(() => expect(seen.values).toEqual([undefined, null, 3]));
  });

  test("subscribers have their own pace and share one listener, which the last takes away", async () => {
    const { near, far } = channel();
    expose(range(0, 3), far);
    const remote = fromPort(near);
    const slow = probe(remote, { demand: 1 });
    const all = Promise.all(Array.from({ length: 20 }, () => valuesOf(remote)));
    expect(near.listenerCount("message")).toBe(1);
    expect(await all).toEqual(Array(20).fill([0, 1, 2]));
    expect(slow.values).toEqual([0]);
    slow.cancel();
    expect([near.listenerCount("message"), near.hasRef()]).toEqual([0, false]);
  });

  test("a subscriber may come first, and is served once among other messages and streams the other way", async () => {
    const { near, far } = channel();
    let runs = 0;
    const early = valuesOf(fromPort(near));
    far.postMessage(null);
    near.postMessage("unrelated");
    expose(just(1).pipe(map(() => ++runs)), far);
    expose(just("back"), near);
    expect([await early, await valuesOf(fromPort(far)), runs]).toEqual([[1], ["back"], 1]);
  });

  test("a failure keeps its name, message, fields and cause, less what cannot be cloned", async () => {
    const sent = new HttpError({ method: "GET", url: "/a", status: 503, body: "busy" });
    Object.assign(sent, { cause: Object.assign(new RangeError("inner"), { code: 7 }), retry() {} });
    const { values, completion } = await outcome(across(record([1], { kind: "failure", error: sent })));
    expect(values).toEqual([1]);
    const { name, message, stack } = sent;
    expect(completion.error).toMatchObject({
      name,
      message,
      stack,
      status: 503,
      body: "busy",
      cause: { code: 7 },
    });
    expect(completion.error.cause).toBeInstanceOf(RangeError);
    expect(completion.error).not.toHaveProperty("retry");
    expect(await errorOf(across(fail({ code: 1 })))).toEqual({ code: 1 });
  });

  test("errors inside an AggregateError, an array or an object keep their names and fields", async () => {
    const inner = new HttpError({ method: "GET", url: "/a", status: 503, body: "busy" });
    const odd = Object.assign(new Error("odd", { cause: () => {} }), { name: "Odd", code: 7 });
    const all = new AggregateError([inner, "text", new AggregateError([odd])], "all");
    odd.siblings = all.errors;
    const arrived = await errorOf(across(fail(all)));
    expect(arrived).toBeInstanceOf(AggregateError);
    const [http, text, nested] = arrived.errors;
    expect([http.name, http.status, text]).toEqual(["HttpError", 503, "text"]);
    expect([nested.errors[0].name, nested.errors[0].code]).toEqual(["Odd", 7]);
    const { kind, attempts } = await errorOf(across(fail({ kind: "gave up", attempts: [{ error: inner }] })));
    expect([kind, attempts[0].error.name, attempts[0].error.status]).toEqual(["gave up", "HttpError", 503]);
  });

  test("a request chooses the publisher, for each subscriber, also one that came first", async () => {
    const { near, far } = channel();
    const early = valuesOf(fromPort(near, { request: new Map([["to", 2]]) }));
    await turns();
    expose((request) => (request instanceof Map ? range(0, request.get("to")) : request.missing), far);
    expect(await early).toEqual([0, 1]);
    expect((await errorOf(fromPort(near, { request: () => {} }))).reason).toBe("clone");
    expect((await outcome(fromPort(near))).completion).toMatchObject({
      kind: "defect",
      cause: { name: "TypeError" },
    });
    expect((await outcome(fromPort(near, { request: 1 }))).completion.cause.message).toBe(
      "expose: the result of the function must be a Publisher, got undefined",
    );
  });

  test("a defect stays a defect, even one that cannot be cloned or is its own cause", async () => {
    const circular = new TypeError("bug");
    circular.cause = circular;
    const thrown = async (cause) => (await outcome(across(record([], { kind: "defect", cause })))).completion;
    expect(await thrown(circular)).toMatchObject({
      kind: "defect",
      cause: { name: "TypeError", message: "bug" },
    });
    expect(await thrown(() => {})).toMatchObject({ kind: "defect", cause: { name: "DataCloneError" } });
  });

  test("a value or failure that cannot be cloned fails the stream after the values before it", async () => {
    const error = { name: "PortError", reason: "clone" };
    expect(await outcome(across(from([1, 2, 3, () => {}, 5])))).toMatchObject({
      values: [1, 2, 3],
      completion: { error },
    });
    expect(await errorOf(across(fail(Symbol())))).toMatchObject(error);
  });

  test.each(["near", "far"])("closing the %s port ends both sides, and later subscribers", async (side) => {
    const ports = channel();
    const source = new ManualSource();
    expose(source, ports.far);
    const failed = errorOf(fromPort(ports.near));
    await eventually(() => expect(source.subscribers).toBe(1));
    ports[side].close();
    expect(await failed).toMatchObject({ name: "PortError", reason: "closed" });
    await eventually(() => expect(source.cancelled).toBe(true));
    expect((await errorOf(fromPort(ports.near))).reason).toBe("closed");
  });

  test.each([
    ["near", 0],
    ["near", 5],
    ["far", 0],
    ["far", 5],
  ])("the %s port was closed %i turns before", async (side, wait) => {
    const ports = channel();
    ports[side].close();
    await turns(wait);
    expect((await errorOf(fromPort(ports.near))).reason).toBe("closed");
  });

  test("withdrawing fails the subscribers, and another publisher can take the place", async () => {
    const { near, far } = channel();
    const source = new ManualSource();
    const exposed = expose(source, far);
    expect(() => expose(never(), far)).toThrow("already offers a publisher");
    const failed = errorOf(fromPort(near));
    await eventually(() => expect(source.subscribers).toBe(1));
    exposed.cancel();
    expect([source.cancelled, (await failed).reason]).toEqual([true, "closed"]);
    expect((await errorOf(fromPort(near))).reason).toBe("closed");
    expose(never(), far).cancel();
    expose(just(2), far);
    expect(await valuesOf(fromPort(near))).toEqual([2]);
  });
});

describe("in a worker", () => {
  async function start(body, workerData) {
    const script = join(scratchFolder(), "worker.mjs");
    const imports = `
      import { parentPort, workerData } from "node:worker_threads";
      import { create, range } from "@sluice/core";
      import { handleEvents } from "@sluice/operators";
      import { expose } from "@sluice/platform";`;
    writeFileSync(script, await bundle(imports + body, "node"));
    const worker = new Worker(script, { workerData });
    onTestFinished(() => worker.terminate());
    return worker;
  }

  test("an endless publisher is paced and cancelled, and the worker's end is a failure", async () => {
    const counts = new Int32Array(new SharedArrayBuffer(8));
    const worker = await start(
      `const events = { value: () => Atomics.add(workerData, 0, 1), cancel: () => Atomics.add(workerData, 1, 1) };
       expose(range(0, Infinity).pipe(handleEvents(events)), parentPort);`,
      counts,
    );
    const seen = probe(fromPort(worker), { demand: 5 });
    await eventually(() => expect(seen.values).toEqual([0, 1, 2, 3, 4]));
    expect(await plateau(() => Atomics.load(counts, 0))).toBe(5);
    seen.cancel();
    expect(await valuesOf(fromPort(worker).pipe(prefix(5000)))).toHaveLength(5000);
    await eventually(() => expect(Atomics.load(counts, 1)).toBe(2));

    const waiting = probe(fromPort(worker), { demand: 0 });
    await worker.terminate();
    expect(waiting.completion.error.reason).toBe("closed");
    expect((await errorOf(fromPort(worker))).reason).toBe("closed");
  });

  test("a crash is the cause of the failure", async () => {
    const worker = await start('throw new Error("crash");');
    expect(await errorOf(fromPort(worker))).toMatchObject({ reason: "closed", cause: { message: "crash" } });
  });

  test("a crash before the subscription is kept for it, and for a second one", async () => {
    const defects = captureDefects();
    const worker = await start('throw new Error("crash");');
    const remote = fromPort(worker);
    await new Promise((resolve) => worker.on("exit", resolve));
    const crashed = { reason: "closed", cause: { message: "crash" } };
    expect([await errorOf(remote), await errorOf(remote), defects]).toMatchObject([crashed, crashed, []]);
  });

  test("a crash is reported if the worker is only being served", async () => {
    const defects = captureDefects();
    expose(never(), await start('throw new Error("crash");'));
    await eventually(() => expect(defects).toMatchObject([{ message: "crash" }]));
  });

  test("progress arrives from a worker that never yields", async () => {
    const worker = await start(
      'expose(create(({ send }) => { setTimeout(() => { send("started"); for (;;); }, 20); }), parentPort);',
    );
    await once(worker, "online");
    expect(await valuesOf(fromPort(worker).pipe(prefix(1)))).toEqual(["started"]);
  });
});

test("what is no port is refused", () => {
  expect(() => fromPort(null)).toThrow("fromPort: port must be a MessagePort or a Worker, got null");
  expect(() => expose(just(1), {})).toThrow("expose: port must be");
});
