// The two ends of the socket benchmarks.
import { fork } from "node:child_process";
import { once } from "node:events";
import { finalize, map } from "@sluice/operators";
import { fromPort, fromSocket, socketPort } from "@sluice/platform";
import { WebSocket } from "ws";

/** Starts server.js in a process of its own. */
export async function startServer() {
  const child = fork(new URL("server.js", import.meta.url));
  const [{ port }] = await once(child, "message");
  return {
    origin: `ws://127.0.0.1:${port}`,
    /** @returns {Promise<NodeJS.ResourceUsage>} */
    async usage() {
      child.send("usage");
      return (await once(child, "message"))[0];
    },
    stop: () => child.disconnect(),
  };
}

/**
 * The values at one of the server's addresses.
 * @param {string} url
 * @returns {import("@sluice/core").Publisher<{ id: number }, unknown>}
 */
export function receive(url) {
  if (!url.includes("/port/"))
    return fromSocket(() => new WebSocket(url)).pipe(map((text) => JSON.parse(String(text))));
  const port = socketPort(new WebSocket(url));
  /** @type {import("@sluice/core").Publisher<{ id: number }, unknown>} */
  const values = fromPort(port);
  return values.pipe(finalize(port.close));
}
