// The sending process of the socket benchmarks. The path says how to send, how many values and of what size.
import { range } from "@sluice/core";
import { map } from "@sluice/operators";
import { expose, sendTo, socketPort } from "@sluice/platform";
import { WebSocketServer } from "ws";

/** @typedef {(socket: import("ws").WebSocket, count: number, make: (id: number) => object) => unknown} Sender */

/** @type {Record<string, Sender>} */
const SENDERS = {
  // It waits once in a thousand, which is faster than queueing everything.
  async ws(socket, count, make) {
    for (let id = 0; id < count; id++) {
      const text = JSON.stringify(make(id));
      if (id % 1000 === 999) await new Promise((sent) => socket.send(text, sent));
      else socket.send(text);
    }
    socket.close();
  },
  messages: (socket, count, make) =>
    range(0, count)
      .pipe(
        map((id) => JSON.stringify(make(id))),
        sendTo(socket, { close: true }),
      )
      .sink({ failure: console.error }),
  port: (socket, count, make) => expose(range(0, count).pipe(map(make)), socketPort(socket)),
};

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
server.on("connection", (socket, { url = "" }) => {
  const [, way = "", count, size] = url.split("/");
  const text = "x".repeat(Number(size));
  SENDERS[way]?.(socket, Number(count), (id) => ({ id, text }));
});
server.on("listening", () => process.send?.(server.address()));
process.on("message", () => process.send?.(process.resourceUsage()));
process.on("disconnect", () => process.exit());
