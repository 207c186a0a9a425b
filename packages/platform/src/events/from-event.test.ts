import { EventEmitter, getEventListeners, once } from "node:events";
import { fromEvent } from "@sluice/platform";
import { probe } from "@sluice/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { valuesOf } from "../../test/support";

describe.each([
  ["EventTarget", EventTarget, (target, detail) => target.dispatchEvent(new CustomEvent("ping", { detail }))],
  ["EventEmitter", EventEmitter, (target, detail) => target.emit("ping", { detail }, "second")],
])("an %s", (_, Target, raise) => {
  const details = (seen) => seen.values.map(({ detail }) => detail);

  test.each([undefined, { capture: true }])(
    "is listened to from subscribing to cancelling, with %j",
    (options) => {
      const target = new Target();
      const events = fromEvent(target, "ping", options);
      raise(target, 0);
      const seen = probe(events, { demand: 1 });
      raise(target, 1);
      raise(target, 2);
      expect(details(seen)).toEqual([1]);
      seen.request(1);
      seen.cancel();
      expect([details(seen), getEventListeners(target, "ping")]).toEqual([[1, 2], []]);
    },
  );

  test("takes buffer options", () => {
    const target = new Target();
    const seen = probe(fromEvent(target, "ping", { size: 1, whenFull: "dropOldest" }), { demand: 0 });
    for (const detail of [1, 2, 3]) raise(target, detail);
    seen.request(5);
    expect(details(seen)).toEqual([3]);
  });

  test("once finishes after one event, even if the subscriber raises another", () => {
    const target = new Target();
    const seen = probe(fromEvent(target, "ping", { once: true }), { receive: () => void raise(target, 2) });
    raise(target, 1);
    expect([details(seen), seen.completion]).toEqual([[1], { kind: "finished" }]);
  });

  test("a signal finishes it, and one that has aborted adds no listener", () => {
    const target = new Target();
    const controller = new AbortController();
    const events = fromEvent(target, "ping", { signal: controller.signal });
    const early = probe(events);
    controller.abort();
    expect([early.completion.kind, probe(events).completion.kind]).toEqual(["finished", "finished"]);
    expect([getEventListeners(target, "ping"), getEventListeners(controller.signal, "abort")]).toEqual([
      [],
      [],
    ]);
  });
});

test("a socket of ws gives events for the types that a browser's has, and its own values for the others", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  server.on("connection", (peer) => peer.on("ping", () => peer.send("hello")));
  await once(server, "listening");
  const socket = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  onTestFinished(() => socket.terminate());
  socket.on("open", () => socket.ping("beat"));
  const first = (type) => valuesOf(fromEvent(socket, type, { once: true }));
  expect(await Promise.all(["upgrade", "pong", "message"].map(first))).toMatchObject([
    [{ statusCode: 101 }],
    [Buffer.from("beat")],
    [{ type: "message", data: "hello" }],
  ]);
  expect(socket.eventNames()).toEqual(["open"]);
});

test("a port of Node, which has both kinds of listener, gives events for every type", async () => {
  const { port1, port2 } = new MessageChannel();
  const closed = valuesOf(fromEvent(port1, "close", { once: true }));
  port2.close();
  expect(await closed).toMatchObject([{ type: "close" }]);
});

test("bad arguments are refused", () => {
  expect(() => fromEvent(null, "click")).toThrow(
    "fromEvent: target must be an EventTarget or an EventEmitter, got null",
  );
  expect(() => fromEvent(new EventTarget())).toThrow("fromEvent: type must be");
});
