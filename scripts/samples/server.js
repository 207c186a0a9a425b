import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const USERS = [
  { id: 1, name: "Ada" },
  { id: 2, name: "Grace" },
  { id: 3, name: "Edsger" },
];

/** The server behind a sample's `declare const api: string`. Each sample gets a new one. */
export async function startServer() {
  let flakyCalls = 0;
  let counter = 0;

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
    const [, route, rest] = pathname.split("/");
    /** @type {(status: number, type: string, body: string) => unknown} */
    const send = (status, type, body) => response.writeHead(status, { "content-type": type }).end(body);
    const json = (/** @type {unknown} */ value, status = 200) =>
      send(status, "application/json", JSON.stringify(value));
    const user = USERS.find(({ id }) => String(id) === rest);

    if (route === "users" && user) json(user);
    else if (route === "users" && !rest) {
      const query = (searchParams.get("q") ?? "").toLowerCase();
      json(USERS.filter(({ name }) => name.toLowerCase().includes(query)));
    } else if (route === "users.jsonl") {
      send(200, "application/jsonl", USERS.map((each) => `${JSON.stringify(each)}\n`).join(""));
    } else if (route === "events") {
      // Two events a response, so that a client has to reconnect for the third.
      const after = Number(request.headers["last-event-id"] ?? 0);
      const events = USERS.slice(after, after + 2).map(({ id, name }) => `id: ${id}\ndata: ${name}\n\n`);
      send(events.length ? 200 : 204, "text/event-stream", `retry: 10\n${events.join("")}`);
    } else if (route === "images") send(200, "image/svg+xml", '<svg xmlns="http://www.w3.org/2000/svg"/>');
    else if (route === "flaky") ++flakyCalls > 2 ? json(USERS[0]) : json({ error: "busy" }, 503);
    else if (route === "counter") json({ count: ++counter });
    else if (route === "status") json({ error: "as requested" }, Number(rest));
    else if (route === "echo") send(200, "application/json", await text(request).catch(() => ""));
    else if (route !== "stall") json({ error: "not found" }, 404);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());

  return {
    origin: `http://127.0.0.1:${port}`,
    close: () => server.close().closeAllConnections(),
  };
}
