import { once } from "node:events";
import { from, record } from "@sluice/core";
import { map } from "@sluice/operators";
import { expose, fromPort, fromSocket, sendTo, socketPort } from "@sluice/platform";
import { verifyOperator, verifyPublisher } from "@sluice/testing";
import { WebSocket } from "ws";
import { serveSockets } from "../../packages/platform/test/sockets";
import { MemorySocket } from "../support/memory-socket";

const messages = ["a", "b", "c"];

/** A socket that has had its messages and its end before anyone subscribes. */
function spent(code: number) {
  const socket = new MemorySocket();
  const publisher = fromSocket(socket);
  for (const message of messages) socket.receive(message);
  socket.close(code);
  return publisher;
}

async function overSocket(publisher, ending: "finished" | "failure") {
  const socket = new WebSocket(await serveSockets((accepted) => expose(publisher, socketPort(accepted))));
  const port = socketPort(socket);
  await once(socket, "open");
  await verifyPublisher(() => fromPort(port), { values: messages, ending, io: true });
}

export const cases = {
  fromSocket: () =>
    verifyPublisher(
      ({ callback, resource }) =>
        fromSocket(
          callback(() => {
            const socket = new MemorySocket(resource("the socket"));
            queueMicrotask(() => {
              for (const message of messages) socket.receive(message);
              socket.close(1000);
            });
            return socket;
          }),
        ),
      { values: messages },
    ),
  "fromSocket: given": () => verifyPublisher(() => spent(1000), { values: messages, repeatable: false }),
  "fromSocket: given, and cut": () =>
    verifyPublisher(() => spent(1006), { values: messages, ending: "failure", repeatable: false }),
  sendTo: () =>
    verifyOperator((upstream) => upstream.pipe(map(String), sendTo(new MemorySocket(), { close: true })), {
      values: [undefined],
      greedy: true,
      repeatable: false,
    }),
  "fromPort: over a socket": () => overSocket(from(messages), "finished"),
  "expose: over a socket": () => overSocket(record(messages, { kind: "failure", error: "no" }), "failure"),
};

export const notPublishers = ["SocketError", "socketPort"];
