import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { asOperation, OperationQueue } from "@sluice/traits";
import * as v from "valibot";
import { WebSocketServer } from "ws";
import type { Entry } from "../search/walk";
import { ContextRequest, type Status } from "../shared/messages";
import { refusalOf, SECURITY_HEADERS } from "./access";
import { contextOf } from "./context";
import { serveLegacySearch } from "./legacy-search";
import type { Page } from "./page";
import { exposeSearch } from "./search-streams";

/** How many searches may be open at once. Each holds at most one file open. */
export const MAX_SEARCHES = 16;
/** The largest message that a search's socket takes: room for a query and a long path. */
const MAX_MESSAGE_BYTES = 32 * 1024;

const BUSY = `The server is at its limit of ${MAX_SEARCHES} open searches. Close a tab that has one.`;

const SOCKET_ROUTES = new Map([
  ["/api/streams", exposeSearch],
  ["/api/search", serveLegacySearch],
]);

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

function reply(
  response: ServerResponse,
  status: number,
  body: Buffer | string,
  type = "text/plain; charset=utf-8",
) {
  response.writeHead(status, { ...SECURITY_HEADERS, "Content-Type": type }).end(body);
}

const replyJson = (response: ServerResponse, body: unknown) =>
  reply(response, 200, JSON.stringify(body), "application/json");

/** Serves the page and searches of `folder`, a real path, on loopback. */
export async function startServer(options: {
  folder: Buffer;
  page: Page;
  port: number;
}): Promise<RunningServer> {
  const { folder, page, port } = options;
  const root: Entry = { kind: "folder", path: "", location: folder };
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  const previews = new OperationQueue({ concurrency: 4 });
  let searches = 0;

  function serveContext(parameters: URLSearchParams, response: ServerResponse): void {
    const request = v.safeParse(ContextRequest, Object.fromEntries(parameters));
    if (!request.success) {
      const [issue] = request.issues;
      reply(response, 400, `${v.getDotPath(issue)}: ${issue.message}`);
      return;
    }
    const { path, line, ...query } = request.output;
    const reading = contextOf(root, path, line, query)
      .pipe(asOperation(previews))
      .sink({
        value: (context) => replyJson(response, context),
        failure: (reason) => reply(response, 404, reason),
        defect(cause) {
          console.error(cause);
          reply(response, 500, "The file cannot be shown because of an internal error.");
        },
      });
    response.on("close", () => reading.cancel());
  }

  function serve(request: IncomingMessage, response: ServerResponse): void {
    const refusal = refusalOf(request);
    const [path = "", parameters] = (request.url ?? "").split(/\?(.*)/);
    const file = page.get(path);
    if (refusal) reply(response, 403, refusal);
    else if (request.method !== "GET" && request.method !== "HEAD") {
      reply(response.setHeader("Allow", "GET, HEAD"), 405, "Only GET and HEAD are allowed.");
    } else if (file) reply(response, 200, file.body, file.type);
    else if (path === "/api/context") serveContext(new URLSearchParams(parameters), response);
    else if (path === "/api/status") {
      replyJson(response, { folder: basename(String(folder)) || String(folder), searches } satisfies Status);
    } else reply(response, 404, "Not found.");
  }

  const server = createServer(serve).on("upgrade", (request, connection, head) => {
    const route = SOCKET_ROUTES.get(request.url ?? "");
    const refusal = refusalOf(request);
    if (refusal || !route) {
      const status = refusal ? "403 Forbidden" : "404 Not Found";
      connection.on("error", () => connection.destroy());
      connection.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => connection.destroy());
      return;
    }
    sockets.handleUpgrade(request, connection, head, (socket) => {
      const admitted = searches < MAX_SEARCHES;
      if (admitted) {
        searches++;
        socket.on("close", () => searches--);
      }
      route(socket, root, admitted ? undefined : BUSY);
    });
  });

  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((closed) => {
        for (const socket of sockets.clients) socket.terminate();
        server.close(() => closed()).closeAllConnections();
      }),
  };
}
