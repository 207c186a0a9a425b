import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { type ServerOptions, WebSocket, WebSocketServer } from "ws";

/** Takes WebSockets on loopback until the test ends, and gives the address. */
export async function serveSockets(
  accept: (socket: WebSocket, path: string) => unknown,
  options?: ServerOptions,
): Promise<string> {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, ...options });
  server.on("connection", (socket, request) => accept(socket, request.url as string));
  onTestFinished(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  await once(server, "listening");
  return `ws://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The two ends of an open connection. Neither has a listener for errors. */
export async function socketPair(options?: ServerOptions): Promise<{ client: WebSocket; server: WebSocket }> {
  let server: WebSocket | undefined;
  const client = new WebSocket(await serveSockets((socket) => (server = socket), options));
  onTestFinished(() => client.terminate());
  await once(client, "open");
  return { client, server: server as WebSocket };
}

/** Resolves with the close code and reason. Unlike `once`, it does not listen for errors. */
export function closeOf(socket: WebSocket): Promise<[number, string]> {
  return new Promise((resolve) => socket.on("close", (code, reason) => resolve([code, String(reason)])));
}

/** Relays to `url`, and cuts each connection after as many bytes from the server as `allowance` says. */
export async function cuttingProxy(url: string, allowance: () => number): Promise<string> {
  const open = new Set<Socket>();
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(url).port), "127.0.0.1");
    let left = allowance();
    for (const socket of [near, far]) open.add(socket.setNoDelay().on("error", () => {}));
    near.on("close", () => far.destroy()).pipe(far);
    far.on("end", () => near.end());
    far.on("data", (chunk) => {
      if (left > 0) near.write(chunk.subarray(0, left));
      left -= chunk.length;
      if (left <= 0) near.end(() => near.destroy());
    });
  }).listen(0, "127.0.0.1");
  onTestFinished(() => {
    for (const socket of open) socket.destroy();
    proxy.close();
  });
  await once(proxy, "listening");
  return `ws://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
}
