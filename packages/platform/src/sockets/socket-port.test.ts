import { always, fail, from, just, never, range, record } from "@sluice/core";
import { decode, finalize, flatMap, handleEvents, map, prefix } from "@sluice/operators";
import { expose, fromPort, socketPort } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { z } from "zod";
import { captureDefects } from "../../../../test/support/defects";
import { closeOf, serveSockets, socketPair } from "../../test/sockets";
import { errorOf, eventually, outcome, plateau, serve, turns, valuesOf } from "../../test/support";

/** Exposes on the server's end. The client's end is left as a bare socket. */
async function served(publisher, options = {}) {
  const { client, server } = await socketPair();
  const errors = [];
  const heard: string[] = [];
  client.on("message", (data) => heard.push(String(data)));
  const port = socketPort(server, { onError: (error) => errors.push(error), ...options });
  const exposure = expose(publisher, port);
  const say = (message) => client.send(JSON.stringify({ sluice: 1, ...message }));
  return { client, server, port, exposure, errors, heard, say };
}

async function across(publisher, options = {}) {
  const ends = await served(publisher, options);
  const near = socketPort(ends.client, options);
  return { ...ends, near, remote: (request?) => fromPort(near, { request }) };
}

describe("between two ports", () => {
  test("the source makes what is asked for and no more, and is cancelled", async () => {
    const events = { value: vi.fn(), cancel: vi.fn() };
    const { remote } = await across(range(0, Infinity).pipe(handleEvents(events)));
    const seen = probe(remote(), { demand: 3 });
    await eventually(() => expect(seen.values).toEqual([0, 1, 2]));
    seen.request(2000);
    await eventually(() => expect(seen.values).toHaveLength(2003));
    expect(events.value).toHaveBeenCalledTimes(2003);
    seen.cancel();
    await eventually(() => expect(events.cancel).toHaveBeenCalledOnce());
  });

  test("values travel in batches, as they were when they were sent", async () => {
    const state = { n: 0 };
    const { remote, heard } = await across(range(0, 10_000).pipe(map((n) => Object.assign(state, { n }))));
    expect((await valuesOf(remote())).map(({ n }) => n)).toEqual([...Array(10_000).keys()]);
    expect(heard.length).toBeLessThan(500);
  });

  test("many subscriptions share a socket, in both directions, each at its own pace", async () => {
    const { remote, near, port } = await across((count) => range(0, count));
    expose(just("back"), near);
    const slow = probe(remote(5), { demand: 1 });
    const counts = Array.from({ length: 100 }, (_, index) => index * 30);
    const all = await Promise.all(counts.map((count) => valuesOf(remote(count))));
    expect([all.map(({ length }) => length), slow.values]).toEqual([counts, [0]]);
    expect(await valuesOf(fromPort(port))).toEqual(["back"]);
  });

  test("an endless subscription leaves room for the others", async () => {
    const { remote } = await across((size) => always("x".repeat(size)));
    const greedy = probe(remote(100_000).pipe(map(() => 0)));
    expect(await valuesOf(remote(1).pipe(prefix(3)))).toEqual(["x", "x", "x"]);
    expect(greedy.values.length).toBeLessThan(500);
    greedy.cancel();
  });

  test("a subscriber may come before the socket opens, and long before the server listens", async () => {
    const url = await serveSockets(async (socket) => {
      await new Promise((resolve) => socket.once("message", resolve));
      await turns();
      expose((count) => range(0, count), socketPort(socket));
    });
    expect(await valuesOf(fromPort(socketPort(new WebSocket(url)), { request: 2 }))).toEqual([0, 1]);
  });

  test("a request that a schema refuses is a typed failure, and the socket goes on", async () => {
    const { remote } = await across((request) =>
      just(request).pipe(
        decode(z.object({ to: z.number() })),
        flatMap(({ to }) => range(0, to)),
      ),
    );
    expect(await errorOf(remote({ to: "x" }))).toMatchObject({ name: "DecodeError", path: "to" });
    expect(await valuesOf(remote({ to: 1 }))).toEqual([0]);
  });

  test("a failure follows its values", async () => {
    const { remote } = await across((error) => record([1, undefined], { kind: "failure", error }));
    for (const error of [undefined, "no", { kind: "gone", at: new Date(5) }]) {
      expect(await outcome(remote(error))).toEqual({
        values: [1, undefined],
        completion: { kind: "failure", error },
      });
    }
  });

  test.each([
    ["the function", () => JSON.parse("secret")],
    ["the stream", () => just(1).pipe(map(() => JSON.parse("secret")))],
    ["the function's result", async () => "secret"],
  ])("a defect in %s stays on the server, and ends neither process", async (_, choose) => {
    const defects = captureDefects();
    const { remote, errors, heard } = await across(choose);
    expect(await errorOf(remote())).toMatchObject({ name: "PortError", reason: "closed", fault: "defect" });
    expect([errors, defects]).toEqual([[expect.any(Error)], []]);
    expect(heard.join()).not.toMatch(/secret|JSON|expose|\.ts/);
  });

  test("a defect is logged by default", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { remote } = await across(record([], { kind: "defect", cause: "bug" }), { onError: undefined });
    await errorOf(remote());
    expect(log.mock.calls).toEqual([["bug"]]);
  });

  test("a getter that throws tells the other side nothing", async () => {
    const value = Object.defineProperty({}, "a", { enumerable: true, get: () => JSON.parse("secret") });
    const { remote, heard, errors } = await across(just(value));
    expect((await errorOf(remote())).reason).toBe("clone");
    expect([heard.join().includes("secret"), errors]).toEqual([false, [expect.any(SyntaxError)]]);
  });

  test("a value, failure or request that cannot cross fails that stream alone, and says why", async () => {
    const large = "é".repeat(600);
    const streams = [
      from([1, 2, new URL("a:b"), 4]),
      from([1, 2, large]),
      fail(() => {}),
      fail(large),
      just(1),
    ];
    const { remote } = await across((index) => streams[index], { maxBytes: 1000 });
    const unfit = (words) => ({ error: { reason: "clone", message: expect.stringContaining(words) } });
    expect(
      await Promise.all([0, 1, 2, 3, () => {}, large, 4].map((each) => outcome(remote(each)))),
    ).toMatchObject([
      { values: [1, 2], completion: unfit("an instance of URL") },
      { values: [1, 2], completion: unfit("a value is too large for maxBytes (1000)") },
      { completion: unfit("a function") },
      { completion: unfit("a failure is too large") },
      { completion: unfit("a function") },
      { completion: unfit("a request is too large") },
      { values: [1], completion: { kind: "finished" } },
    ]);
  });

  test("a batch never passes maxBytes", async () => {
    const values = Array.from({ length: 2000 }, (_, index) => "€".repeat(index % 120));
    expect(await valuesOf((await across(from(values), { maxBytes: 512 })).remote())).toEqual(values);
  });

  test("a subscription past the limit is refused, until another ends", async () => {
    const source = new ManualSource();
    const { remote } = await across((wait) => (wait ? source : just(1)), { maxSubscriptions: 2 });
    const running = [probe(remote(true)), probe(remote(true))];
    expect(await errorOf(remote(true))).toMatchObject({
      fault: "limit",
      message: expect.stringContaining("maxSubscriptions (2)"),
    });
    expect(source.subscriptions).toBe(2);
    running[0].cancel();
    for (let turn = 0; turn < 5; turn++) expect(await valuesOf(remote())).toEqual([1]);
  });

  test("a withdrawal is remembered while nobody subscribes, and so is a successor", async () => {
    const { remote, exposure, port, heard } = await across(never());
    exposure.cancel();
    await eventually(() => expect(heard.join()).toContain("withdrawn"));
    expect((await errorOf(remote())).reason).toBe("closed");
    expose(just(2), port);
    expect(await valuesOf(remote())).toEqual([2]);
  });

  test.each([
    ["the client's port", ({ near }) => near.close(), undefined],
    ["the server's port", ({ port }) => port.close(), 1000],
    ["the client's socket", ({ client }) => client.close(4000), 4000],
    ["the connection", ({ server }) => server.terminate(), 1006],
  ])("the end of %s ends both sides, and later subscribers alike", async (_, end, code) => {
    const source = new ManualSource();
    const ends = await across(source);
    const during = errorOf(ends.remote());
    await eventually(() => expect(source.subscribers).toBe(1));
    end(ends);
    const closing = errorOf(ends.remote());
    for (const error of [await during, await closing, await errorOf(ends.remote())]) {
      expect([error.name, error.reason, error.cause?.code]).toEqual(["PortError", "closed", code]);
    }
    await eventually(() => expect(source.cancelled).toBe(true));
    expect(ends.errors).toEqual([]);
  });

  test("a quiet connection lives on, and one that stops answering ends what is on it", async () => {
    const source = new ManualSource();
    const { port, client, heard } = await served(source, { timeout: 150 });
    const near = socketPort(client, { timeout: Infinity });
    expose(never(), near);
    probe(fromPort(near));
    const seen = probe(fromPort(port));
    await eventually(() => expect(heard.filter((text) => text.includes("ping")).length).toBeGreaterThan(3));
    expect(seen.completion).toBeUndefined();
    client.pause();
    await eventually(() =>
      expect([seen.completion?.error.cause.code, source.cancelled]).toEqual([1006, true]),
    );
    expect(seen.completion.error.message).toContain("has not answered for 150 ms");
  });

  test("closing a port sends the open batch first", async () => {
    const source = new ManualSource();
    const { remote, port } = await across(source);
    const result = outcome(remote());
    await eventually(() => expect(source.demand).toBe(1));
    for (const n of [1, 2, 3]) source.send(n);
    port.close();
    expect((await result).values).toEqual([1, 2, 3]);
  });

  test("a socket that is refused, or closed as it connects, fails a later subscriber", async () => {
    const url = await serve((_, response) => response.writeHead(403).end());
    const refused = new WebSocket(url);
    const ports = [socketPort(refused), socketPort(new WebSocket(url))];
    ports[1].close();
    await closeOf(refused);
    expect((await errorOf(fromPort(ports[0]))).message).toContain("403");
    expect((await errorOf(fromPort(ports[1]))).reason).toBe("closed");
  });
});

describe("with a client that is written by hand", () => {
  test("the messages are those of the documented format", async () => {
    const { say, heard } = await served((to) => range(0, to));
    say({ type: "subscribe", id: 7, demand: 1, request: 2 });
    say({ type: "request", id: 7, demand: 1, later: "ignored" });
    await eventually(() => expect(heard).toHaveLength(5));
    expect(heard).toEqual([
      '{"sluice":1,"type":"ready"}',
      '{"sluice":1,"type":"subscribed","id":7}',
      '{"sluice":1,"type":"values","id":7,"values":[0]}',
      '{"sluice":1,"type":"values","id":7,"values":[1]}',
      '{"sluice":1,"type":"finished","id":7}',
    ]);
  });

  const subscribe = { sluice: 1, type: "subscribe", id: 2, demand: 1 };
  test.each([
    ["{", "not JSON"],
    ["null", "not of socketPort's format"],
    [Uint8Array.of(1), "not text"],
    [{ ...subscribe, sluice: 2 }, "version 2"],
    [{ ...subscribe, type: "gone" }, "no known type"],
    [{ ...subscribe, id: "publisher" }, "id is not a whole number"],
    [{ ...subscribe, demand: -1 }, "demand is not a whole number"],
    [{ ...subscribe, type: "request", demand: 0.5 }, "demand is not a whole number"],
    [{ ...subscribe, request: { $: "bytes", v: "*" } }, "not validly encoded"],
    [
      `{"sluice":1,"type":"subscribe","id":2,"demand":1,"request":${"[".repeat(9000)}${"]".repeat(9000)}}`,
      "levels",
    ],
    [{ ...subscribe, request: "x".repeat(70_000) }, "maxRequestBytes (65536)"],
    ["é".repeat(2_100_000), "maxBytes (4194304)"],
    [{ ...subscribe, type: "values", values: [1] }, "never made"],
    [{ ...subscribe, type: "finished" }, "never made"],
  ])(
    "a bad message ends the connection and its streams, and both sides learn why: case %#",
    async (bad, why) => {
      const source = new ManualSource();
      const { client, say, errors } = await served(source);
      say({ type: "subscribe", id: 1, demand: 1 });
      client.send(typeof bad === "string" || bad instanceof Uint8Array ? bad : JSON.stringify(bad));
      say({ type: "subscribe", id: 3, demand: 1 });
      expect(await closeOf(client)).toEqual([4008, expect.stringContaining(why)]);
      expect(errors).toMatchObject([
        { name: "PortError", fault: "protocol", message: expect.stringContaining(why) },
      ]);
      expect([source.subscriptions, source.cancelled]).toEqual([1, true]);
    },
  );

  test("one that asks for everything and reads nothing holds every source back", async () => {
    let made = 0;
    let ended = 0;
    const source = always("x".repeat(100_000)).pipe(
      handleEvents({ value: () => made++ }),
      finalize(() => ended++),
    );
    const { client, server, say } = await served(source);
    client.pause();
    for (let id = 1; id <= 50; id++) say({ type: "subscribe", id, demand: Number.MAX_SAFE_INTEGER });
    await eventually(() => expect(server.bufferedAmount).toBeGreaterThan(0));
    expect(await plateau(() => made)).toBeLessThan(300);
    expect(server.bufferedAmount).toBeLessThan(500_000);
    client.terminate();
    await eventually(() => expect(ended).toBe(50));
  });

  test("one that keeps asking for answers that it does not read is cut off", async () => {
    const { client, server, say, errors } = await served(fail("x".repeat(100_000)));
    client.pause();
    for (let id = 1; id <= 1000; id++) {
      say({ type: "subscribe", id, demand: 0 });
      say({ type: "cancel", id });
    }
    await eventually(() =>
      expect(errors).toMatchObject([{ message: expect.stringContaining("not being read") }]),
    );
    expect(server.bufferedAmount).toBeLessThan(5e6);
  });
});

describe("with a server that is written by hand", () => {
  test.each([
    [{ type: "values", values: [1, 2, 3] }, "more values came than were requested"],
    [{ type: "values", values: "ab" }, "not an array"],
    [{ type: "failure" }, "has no error"],
    [{ type: "aborted", fault: "other", message: "" }, "no known fault"],
    [{ type: "lock", name: "a" }, "no known type"],
  ])("%j is the subscriber's failure", async (message, why) => {
    const { client, server } = await socketPair();
    const onError = vi.fn();
    const seen = probe(fromPort(socketPort(client, { onError })), { demand: 2 });
    server.send(JSON.stringify({ sluice: 1, id: 1, ...message }));
    expect(await closeOf(server)).toEqual([4008, expect.stringContaining(why)]);
    expect(seen.completion.error).toMatchObject({ fault: "protocol", message: expect.stringContaining(why) });
    expect([seen.values, onError.mock.calls]).toEqual([[], []]);
  });
});

test("a socket has one port, and bad arguments are refused", async () => {
  const { client, server } = await socketPair();
  const port = socketPort(client);
  expect(socketPort(client)).toBe(port);
  expect(() => socketPort(client, {})).toThrow("has a port already");
  expect(() => port.postMessage(1)).toThrow("only the messages of expose and fromPort");
  expect(() => fromPort(server)).toThrow("use socketPort(socket)");
  expect(() => socketPort(null)).toThrow("socketPort: socket must be a WebSocket");
  expect(() => socketPort(server, { maxBytes: 1 })).toThrow("socketPort: maxBytes must be");
});
