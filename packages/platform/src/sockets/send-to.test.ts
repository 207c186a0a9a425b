import { always, empty, from, just, never, range, record } from "@sluice/core";
import { handleEvents, map, prefix } from "@sluice/operators";
import { fromSocket, sendTo } from "@sluice/platform";
import { ManualSource, probe } from "@sluice/testing";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { MemorySocket } from "../../../../test/support/memory-socket";
import { closeOf, serveSockets, socketPair } from "../../test/sockets";
import { errorOf, eventually, outcome, plateau, serve, turns, valuesOf } from "../../test/support";

test("waits for the socket to open, sends every kind of message in order, and leaves it open", async () => {
  let received: Promise<unknown[]>;
  const socket = new WebSocket(await serveSockets((server) => (received = valuesOf(fromSocket(server)))));
  const bytes = Uint8Array.of(1, 2, 3);
  const messages = from(["é", bytes.buffer, new Blob(["b"]), bytes.subarray(1), ""]);
  expect(await valuesOf(messages.pipe(sendTo(socket)))).toEqual([undefined]);
  expect([socket.readyState, socket.bufferedAmount]).toEqual([WebSocket.OPEN, 0]);
  await valuesOf(just("again").pipe(sendTo(socket, { close: true })));
  expect(socket.readyState).toBe(WebSocket.CLOSED);
  expect((await received).map((each) => (typeof each === "string" ? each : [...each]))).toEqual([
    "é",
    [1, 2, 3],
    [98],
    [2, 3],
    "",
    "again",
  ]);
});

test.each([
  ["large", 10_000, 3000, false],
  ["compressed", 10_000, 300, true],
])("a reader that stops holds back %s messages, and then gets them all", async (_, size, count, deflate) => {
  const { client, server } = await socketPair({ perMessageDeflate: deflate });
  const messages = fromSocket(client);
  const unsent: number[] = [];
  const sending = valuesOf(
    range(0, count).pipe(
      map((n) => String(n).padEnd(size)),
      handleEvents({ value: () => unsent.push(server.bufferedAmount) }),
      sendTo(server, { close: true }),
    ),
  );
  if (!deflate) expect(await plateau(() => unsent.length)).toBeLessThan(count);
  expect((await valuesOf(messages)).map(Number)).toEqual([...Array(count).keys()]);
  await sending;
  expect(Math.max(...unsent)).toBeLessThan(300_000);
});

test("an endless source of empty messages leaves the thread free", async () => {
  const { server } = await socketPair();
  const seen = probe(always("").pipe(sendTo(server)));
  await turns(3);
  expect(seen.completion).toBeUndefined();
  seen.cancel();
});

test("senders on one socket take turns", async () => {
  const { client, server } = await socketPair();
  const senders = ["a", "b", "c"].map((name) => probe(always(name.repeat(50_000)).pipe(sendTo(server))));
  const received = await valuesOf(fromSocket(client).pipe(prefix(60)));
  for (const sender of senders) sender.cancel();
  expect(new Set(received.map((message) => message[0])).size).toBe(3);
});

test("an echo succeeds when the other side closes", async () => {
  const { client, server } = await socketPair();
  const echoing = valuesOf(fromSocket(server).pipe(sendTo(server)));
  const replies = valuesOf(fromSocket(client).pipe(prefix(2)));
  await valuesOf(from(["a", "b"]).pipe(sendTo(client)));
  expect(await replies).toEqual(["a", "b"]);
  client.close();
  expect(await echoing).toEqual([undefined]);
});

test.each([
  [1000, (socket) => socket.close(1000)],
  [4000, (socket) => socket.close(4000)],
  [1006, (socket) => socket.terminate()],
])("a close with %i fails it before, during and after the subscription", async (code, close) => {
  const { client, server } = await socketPair();
  const step = sendTo(server);
  const source = new ManualSource();
  const during = errorOf(source.pipe(step));
  close(client);
  expect(await during).toMatchObject({ name: "SocketError", code });
  expect(source.cancelled).toBe(true);
  expect((await errorOf(source.pipe(step))).code).toBe(code);
  expect((await errorOf(empty().pipe(sendTo(server)))).code).toBe(code);
});

test("a socket that is refused before the subscription fails it", async () => {
  const socket = new WebSocket(await serve((_, response) => response.writeHead(403).end()));
  const sending = just("a").pipe(sendTo(socket));
  await closeOf(socket);
  expect((await errorOf(sending)).message).toContain("403");
});

test("a last value that comes while the socket is closing is not taken for sent", async () => {
  const { client } = await socketPair();
  const source = new ManualSource();
  const failed = errorOf(source.pipe(sendTo(client)));
  client.close(1000);
  source.send("late");
  source.finish();
  expect((await failed).code).toBe(1000);
});

test.each([false, true])("a cut while the last message leaves is a failure (close: %s)", async (close) => {
  for (const side of ["client", "server"]) {
    const pair = await socketPair();
    pair.client.pause();
    const seen = probe(just(new Uint8Array(30e6)).pipe(sendTo(pair.server, { close })));
    await turns();
    expect(seen.completion).toBeUndefined();
    pair[side].terminate();
    await eventually(() => expect(seen.completion?.error?.code).toBe(1006));
  }
});

test("with close, the other side can tell a failure or cancellation from the end", async () => {
  for (const source of [record(["a"], { kind: "failure", error: "no" }), never()]) {
    const { client, server } = await socketPair();
    const received = outcome(fromSocket(client));
    const seen = probe(source.pipe(sendTo(server, { close: true })));
    seen.cancel();
    const failed = seen.completion?.error === "no";
    expect(await received).toMatchObject({
      values: failed ? ["a"] : [],
      completion: { error: { code: 4011 } },
    });
  }
});

test("bad arguments and values are refused", async () => {
  expect(() => sendTo({})).toThrow("sendTo: socket must be a WebSocket");
  expect(() => sendTo(new MemorySocket(), { close: 1 })).toThrow("sendTo: close must be true or false");
  for (const value of [{ size: 1 }, 1, undefined, [1]]) {
    const { completion } = await outcome(just(value).pipe(sendTo(new MemorySocket())));
    expect(completion.cause.message).toContain("sendTo: each value must be a string, bytes or a Blob");
  }
});
