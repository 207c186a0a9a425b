import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { AnyCancellable, checkOptions, refuse } from "@sluice/core";
import { Screen } from "../page/screen";
import { HEADERS, isOwn } from "./access";
import { fileAt } from "./files";

/** How {@link serveInspector} listens. */
export interface ServeInspectorOptions {
  /** The default, 0, takes any free port. */
  port?: number | undefined;
}

/** A running inspector. It keeps the process alive until it is closed or cancelled. */
export interface InspectorServer extends AnyCancellable {
  /** The address of the page, such as `http://127.0.0.1:4400/`. */
  readonly url: string;
  readonly port: number;
  /** Stops tracing and serving, as `cancel` does, and settles when the port is free. */
  close(): Promise<void>;
}

function answer(request: IncomingMessage, screen: Screen): [status: number, type: string, text: string] {
  if (!isOwn(request.headers))
    return [403, "text/plain", "The inspector answers only its own page, at 127.0.0.1 or localhost."];
  if (request.method !== "GET" && request.method !== "HEAD")
    return [405, "text/plain", "The inspector only shows."];
  const [, path = "", query] = /^([^?]*)(.*)/.exec(request.url ?? "") ?? [];
  const file = fileAt(path);
  if (file) return [200, ...file];
  if (path !== "/screen") return [404, "text/plain", "There is no such page."];
  try {
    return [
      200,
      "application/json",
      JSON.stringify(screen.draw(Object.fromEntries(new URLSearchParams(query)))),
    ];
  } catch (cause) {
    // A custom stage's `reportStatus` can throw. Looking at a program must not end it.
    return [500, "text/plain", `The pipelines could not be read: ${cause}`];
  }
}

/**
 * Serves a live page of this process's pipelines, on loopback only: each as a graph with its rates, demand, queues and
 * bottleneck. It traces from the call on, and sees the subscriptions that start from then or that a running `trace`
 * has seen. It rejects if the port is taken.
 *
 * @example
 * ```ts
 * const inspector = await serveInspector({ port: 0 });
 * console.log((await fetch(inspector.url)).status);
 * await inspector.close();
 * // logs: 200
 * ```
 */
export async function serveInspector(options: ServeInspectorOptions = {}): Promise<InspectorServer> {
  checkOptions("serveInspector", options);
  const { port: wanted = 0 } = options;
  if (!Number.isInteger(wanted) || wanted < 0 || wanted > 65_535) {
    refuse(
      "serveInspector",
      "port",
      "a whole number from 0 to 65535",
      wanted,
      typeof wanted === "number" ? RangeError : TypeError,
    );
  }
  const screen = new Screen();
  const server = createServer((request, response) => {
    const [status, type, text] = answer(request, screen);
    response
      .writeHead(status, { ...HEADERS, Allow: "GET, HEAD", "Content-Type": `${type}; charset=utf-8` })
      .end(text);
  });
  try {
    await once(server.listen(wanted, "127.0.0.1"), "listening");
  } catch (cause) {
    screen.cancel();
    throw cause;
  }
  const { port } = server.address() as AddressInfo;
  const closed = new Promise<void>((resolve) => server.once("close", resolve));
  const running = new AnyCancellable(() => {
    screen.cancel();
    server.close().closeAllConnections();
  });
  return Object.assign(running, {
    url: `http://127.0.0.1:${port}/`,
    port,
    close() {
      running.cancel();
      return closed;
    },
  });
}
