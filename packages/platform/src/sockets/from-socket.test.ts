import { once } from "node:events";
import { collect, prefix, retry } from "@sluice/operators";
import { fromSocket } from "@sluice/platform";
import { probe } from "@sluice/testing";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { MemorySocket } from "../../../../test/support/memory-socket";
import { closeOf, serveSockets, socketPair } from "../../test/sockets";
import { errorOf, eventually, outcome, plateau, serve, valuesOf } from "../../test/support";

/** Sends `count` messages of 1 kB, each once the last has left, and tells how many have. */
function flood(socket: WebSocket, count: number): () => number {
  let sent = 0;
  const next = () =>
    sent < count ? socket.send(String(sent++).padEnd(1000), (error) => error || next()) : socket.close(1000);
  next();
  return () => sent;
}

describe("a socket that is passed in", () => {
  test("gives text as strings and the rest as bytes, whatever its binaryType", async () => {
    for (const binaryType of ["nodebuffer", "arraybuffer", "fragments", "blob"]) {
      const { client, server } = await socketPair();
      client.binaryType = binaryType;
      const received = valuesOf(fromSocket(client));
      for (const message of ["é", "", Uint8Array.of(1, 255)]) server.send(message);
      server.close();
      const [text, empty, bytes] = await received;
      expect([text, empty, bytes instanceof Uint8Array, [...bytes]]).toEqual(["é", "", true, [1, 255]]);
    }
  });

  test.each([
    ["normally", (server) => server.close(1000), { kind: "finished" }],
    ["by going away", (server) => server.close(1001), { error: { name: "SocketError", code: 1001 } }],
    ["with a code", (server) => server.close(4401, "log in"), { error: { code: 4401, reason: "log in" } }],
    ["by a cut", (server) => server.terminate(), { error: { code: 1006 } }],
    [
      "with text that is not UTF-8",
      (server) => server.send(Uint8Array.of(255), { binary: false }),
      { error: { code: 1006, message: expect.stringContaining("invalid UTF-8") } },
    ],
  ])("ends %s behind its messages, before the subscription or during it", async (_, end, completion) => {
    for (const subscribes of ["first", "last"]) {
      const { client, server } = await socketPair();
      const messages = fromSocket(client);
      const early = subscribes === "first" && outcome(messages);
      server.send("a");
      server.send("b", () => end(server));
      await closeOf(client);
      expect(await (early || outcome(messages))).toMatchObject({ values: ["a", "b"], completion });
    }
  });

  test("that is refused before the subscription fails it, and every later one", async () => {
    const socket = new WebSocket(await serve((_, response) => response.writeHead(403).end()));
    const messages = fromSocket(socket);
    await closeOf(socket);
    expect((await errorOf(messages.pipe(retry(2)))).message).toMatch(/code 1006: .*403/);
  });

  test("that is closed already is a failure, and one that is closing is heard out", async () => {
    const { client } = await socketPair();
    client.close(1000);
    const closing = valuesOf(fromSocket(client));
    expect(await closing).toEqual([]);
    const other = await socketPair();
    other.client.close(1000);
    await closeOf(other.client);
    expect((await errorOf(fromSocket(other.client))).message).toContain("closed already");
  });

  test("has one subscriber, during the first and after it", async () => {
    const { client, server } = await socketPair();
    const messages = fromSocket(client);
    const first = valuesOf(messages);
    const refused = { kind: "defect", cause: { message: expect.stringContaining("Pass a function") } };
    expect((await outcome(messages)).completion).toMatchObject(refused);
    server.send("a");
    server.close();
    expect(await first).toEqual(["a"]);
    expect((await outcome(messages)).completion).toMatchObject(refused);
  });

  test("holds the sender back, subscribed or not, and loses nothing", async () => {
    const { client, server } = await socketPair();
    const messages = fromSocket(client);
    const sent = flood(server, 40_000);
    await eventually(() => expect(client.isPaused).toBe(true));
    expect(await plateau(sent)).toBeLessThan(20_000);
    expect((await valuesOf(messages)).map(Number)).toEqual([...Array(40_000).keys()]);
  });

  test("is paused by its slowest reader, and is left open and flowing by a cancellation", async () => {
    const { client, server } = await socketPair();
    const slow = probe(fromSocket(client), { demand: 1 });
    const fast = probe(fromSocket(client));
    flood(server, 1000);
    await eventually(() => expect(client.isPaused).toBe(true));
    expect(await plateau(() => fast.values.length)).toBeLessThan(1000);
    slow.cancel();
    await eventually(() => expect(fast.completion).toEqual({ kind: "finished" }));
    expect([fast.values.length, client.listenerCount("message")]).toEqual([1000, 0]);
  });

  test("may break after a cancellation", async () => {
    const { client, server } = await socketPair();
    probe(fromSocket(client)).cancel();
    server.send(Uint8Array.of(255), { binary: false });
    expect((await closeOf(client))[0]).toBe(1006);
  });

  test("is not paused if it may drop", async () => {
    const { client, server } = await socketPair();
    const newest = fromSocket(client, { size: 2, whenFull: "dropOldest" });
    flood(server, 500);
    await closeOf(client);
    expect((await valuesOf(newest)).map(Number)).toEqual([498, 499]);
  });
});

describe("a socket that cannot pause", () => {
  function overrun(options) {
    const socket = new MemorySocket();
    const seen = probe(fromSocket(socket, options), { demand: 1 });
    for (const message of "abcde") socket.receive(message);
    socket.close();
    seen.request(Infinity);
    return [seen.values.join(""), seen.completion.cause?.name ?? seen.completion.kind];
  }

  test.each([
    [undefined, "abcde", "finished"],
    [{ size: 4 }, "abcde", "finished"],
    [{ size: 3 }, "a", "OverflowError"],
    [{ size: 2, whenFull: "dropOldest" }, "ade", "finished"],
    [{ size: 2, whenFull: "dropNewest" }, "abc", "finished"],
    [{ size: 0, whenFull: "dropNewest" }, "a", "finished"],
  ])("queues as %j says", (options, values, ending) => {
    expect(overrun(options)).toEqual([values, ending]);
  });

  test("holds 256 MiB, or more if it has a size", () => {
    const socket = new MemorySocket();
    const [plain, sized] = [undefined, { size: 300 }].map((options) =>
      probe(fromSocket(socket, options), { demand: 0 }),
    );
    const mebibyte = new ArrayBuffer(2 ** 20);
    for (let count = 0; count < 255; count++) socket.receive(mebibyte);
    expect(plain.completion).toBeUndefined();
    socket.receive(mebibyte);
    expect([plain.completion.cause.message, sized.completion]).toEqual([
      expect.stringContaining("256 MiB"),
      undefined,
    ]);
  });

  test("whose binaryType is changed is a defect", () => {
    const socket = new MemorySocket();
    const seen = probe(fromSocket(socket));
    socket.receive(new Blob(["a"]));
    expect(seen.completion.cause.message).toContain("binaryType");
  });
});

describe("a function", () => {
  test("connects at the first demand, for each subscriber, and cancelling closes even a paused socket", async () => {
    const closes = [];
    const url = await serveSockets((socket) => {
      closes.push(closeOf(socket));
      flood(socket, Infinity);
    });
    const made: WebSocket[] = [];
    const messages = fromSocket(() => made[made.push(new WebSocket(url)) - 1]);
    const seen = probe(messages, { demand: 0 });
    expect(made).toEqual([]);
    seen.request(1);
    await eventually(() => expect(made[0].isPaused).toBe(true));
    seen.cancel();
    expect((await valuesOf(messages.pipe(prefix(2)))).map(Number)).toEqual([0, 1]);
    expect(await Promise.all(closes)).toEqual(Array(2).fill([1000, ""]));
  });

  test("may be cancelled while it connects", async () => {
    const socket = new WebSocket(await serveSockets(() => {}));
    probe(fromSocket(() => socket)).cancel();
    expect((await closeOf(socket))[0]).toBe(1006);
  });

  test("is called again by retry", async () => {
    let attempts = 0;
    const url = await serveSockets(async (socket) => {
      socket.send(String(++attempts), () => (attempts < 3 ? socket.terminate() : socket.close()));
      await once(socket, "close");
    });
    const all = fromSocket(() => new WebSocket(url)).pipe(retry(2), collect());
    expect(await valuesOf(all)).toEqual([["1", "2", "3"]]);
  });
});

test("what is no socket is refused", async () => {
  expect(() => fromSocket("ws://127.0.0.1")).toThrow("fromSocket: socket must be a WebSocket");
  expect(() => fromSocket(new MemorySocket(), { size: -1 })).toThrow("fromSocket: size must be");
  expect((await outcome(fromSocket(async () => {}))).completion.cause.message).toContain(
    "the result of the factory must be a WebSocket",
  );
});
