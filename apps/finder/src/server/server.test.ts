import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readlinkSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fromPort, socketPort } from "@sluice/platform";
import { probe } from "@sluice/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { type Files, haystack, makeFolder } from "../../test/folder";
import { MAX_SEARCHES, startServer } from "./server";

const page = new Map([["/", { type: "text/html", body: "the page" }]]);
const query = { text: "needle", matchCase: true };
const waitFor = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

async function serve(files: Files = {}, subfolder = "") {
  const folder = join(makeFolder(files), subfolder);
  const server = await startServer({ folder: Buffer.from(folder), page, port: 0 });
  onTestFinished(server.close);
  const { port } = new URL(server.url);

  // Not `fetch`, which would tidy the path and the Host header.
  async function get(path: string, options = {}) {
    const [response] = await once(request(server.url, { path, ...options }).end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const context = (path: string, line: unknown = 1) =>
    get(`/api/context?${new URLSearchParams({ path, line, ...query })}`);
  const openSearches = async () => JSON.parse((await get("/api/status")).body).searches;

  async function open(first: unknown = { query }, options = {}) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/api/search`, options);
    const updates = [];
    socket.on("message", (data) => updates.push(JSON.parse(String(data))));
    const closed = new Promise((resolve) => socket.on("close", resolve));
    await once(socket, "open");
    const send = (message) => socket.send(typeof message === "string" ? message : JSON.stringify(message));
    send(first);
    return {
      socket,
      updates,
      closed,
      send,
      findings: () => updates.flatMap(({ findings = [] }) => findings),
    };
  }
  return { url: server.url, folder, port, get, context, openSearches, open };
}

describe("a search over a port", () => {
  function connect({ url }, options = {}) {
    const port = socketPort(new WebSocket(`${url}api/streams`, options));
    return {
      port,
      subscribe: (request, demand = Infinity) => probe(fromPort(port, { request }), { demand }),
    };
  }

  test("reads only as far as the demand, reports its progress, and ends with its socket", async () => {
    const server = await serve(haystack(10, 2));
    const { port, subscribe } = connect(server);
    const [progress, findings] = [subscribe("progress"), subscribe({ query }, 3)];
    await waitFor(() => expect(progress.values.at(-1)).toEqual({ files: 2, bytes: 52 }));
    await waitFor(() => expect(findings.values).toHaveLength(3));
    findings.request(Infinity);
    await waitFor(() => expect(findings.completion).toEqual({ kind: "finished" }));
    expect([findings.values.length, await server.openSearches()]).toEqual([20, 1]);
    port.close();
    await waitFor(async () => expect(await server.openSearches()).toBe(0));
  });

  test("is refused for a bad request, a second search and another site", async () => {
    const server = await serve();
    const { subscribe } = connect(server);
    const empty = subscribe({ query: { ...query, text: "" } });
    await waitFor(() => expect(empty.completion?.error).toBe("The text is empty."));
    subscribe({ query }, 0);
    const second = subscribe({ query });
    await waitFor(() => expect(second.completion?.error).toBe("A socket serves one search."));
    const foreign = connect(server, { headers: { origin: "http://example.test" } }).subscribe({ query });
    await waitFor(() => expect(foreign.completion?.error.message).toContain("403"));
  });
});

describe("a search at /api/search", () => {
  test("reads only as far as the demand that it is sent", async () => {
    const search = await (await serve(haystack(10, 2))).open();
    await waitFor(() =>
      expect(search.updates).toEqual([{ kind: "found", findings: [], progress: { files: 0, bytes: 0 } }]),
    );

    search.send({ total: 3 });
    // Progress has reports of its own, whether or not anything is found.
    await waitFor(() =>
      expect(search.updates).toContainEqual({
        kind: "found",
        findings: [],
        progress: { files: 2, bytes: 52 },
      }),
    );
    await waitFor(() =>
      expect(search.findings().map(({ text }) => text)).toEqual([
        "needle 000.1",
        "needle 000.2",
        "needle 001.1",
      ]),
    );

    search.send({ total: 1000 });
    await search.closed;
    expect(search.findings()).toHaveLength(20);
    expect(search.updates.at(-1)).toEqual({ kind: "finished", progress: { files: 10, bytes: 260 } });
  });

  test("clips a huge line around the match", async () => {
    const server = await serve({ a: `${"a".repeat(1e6)}needle${"b".repeat(1e6)}` });
    const search = await server.open();
    search.send({ total: 2 });
    await search.closed;
    const text = `…${"a".repeat(100)}needle${"b".repeat(394)}…`;
    expect(search.findings()).toEqual([{ kind: "match", path: "a", line: 1, text }]);
    expect(JSON.parse((await server.context("a")).body)).toEqual([{ line: 1, text }]);
  });

  test.runIf(existsSync("/proc/self/fd"))("closes its file when it is abandoned", async () => {
    const server = await serve(haystack(1, 10_000));
    const isOpen = () =>
      readdirSync("/proc/self/fd")
        .map((fd) => `/proc/self/fd/${fd}`)
        .some((link) => existsSync(link) && readlinkSync(link) === join(server.folder, "000.txt"));
    const search = await server.open();
    search.send({ total: 1 });
    await waitFor(() => expect(search.findings()).toHaveLength(1));
    expect([await server.openSearches(), isOpen()]).toEqual([1, true]);

    search.socket.terminate();
    await waitFor(async () => expect([await server.openSearches(), isOpen()]).toEqual([0, false]));
  });

  test("is refused past the limit, until another ends", async () => {
    const server = await serve();
    const running = await Promise.all(Array.from({ length: MAX_SEARCHES }, () => server.open()));
    const refused = await server.open();
    await refused.closed;
    expect(refused.updates).toEqual([{ kind: "refused", reason: expect.stringContaining("limit of 16") }]);

    running[0].socket.close();
    await waitFor(async () => expect(await server.openSearches()).toBe(MAX_SEARCHES - 1));
    const accepted = await server.open();
    await waitFor(() => expect(accepted.updates[0]?.kind).toBe("found"));
  });

  test.each([
    [[{ query: { ...query, text: "x".repeat(201) } }], "limit of 200 characters"],
    [[{ query: { ...query, text: "" } }], "empty"],
    [["{"], "Invalid JSON"],
    [[{ query }, { total: -1 }], ">=0"],
    [[{ query }, { total: 0.5 }], "integer"],
  ])("is refused for a bad message: case %#", async ([first, ...rest], reason) => {
    const search = await (await serve()).open(first);
    rest.forEach(search.send);
    await search.closed;
    expect(search.updates.at(-1)).toEqual({ kind: "refused", reason: expect.stringContaining(reason) });
  });

  test("hangs up on an oversized message", async () => {
    const search = await (await serve()).open("x".repeat(40_000));
    expect(await search.closed).toBe(1009);
  });
});

describe("the context of a match", () => {
  test("is up to 15 lines on each side", async () => {
    const server = await serve(haystack(1, 50));
    for (const [line, from, to] of [
      [1, 1, 16],
      [20, 5, 35],
      [50, 35, 50],
    ]) {
      const lines = Array.from({ length: to - from + 1 }, (_, i) => from + i);
      expect(JSON.parse((await server.context("000.txt", line)).body)).toEqual(
        lines.map((line) => ({ line, text: `needle 000.${line}` })),
      );
    }
    for (const line of [0, -1, 1.5, "x", ""])
      expect((await server.context("000.txt", line)).status).toBe(400);
  });

  test("is never of a file that a search would not read", async () => {
    const server = await serve(
      { secret: "secret", "in/ok": "ok", "in/z/ok": "ok", "in/.git/config": "secret" },
      "in",
    );
    symlinkSync("../secret", join(server.folder, "link"));
    symlinkSync("..", join(server.folder, "up"));
    execFileSync("mkfifo", [join(server.folder, "fifo")]);
    expect((await server.context("z/ok")).status).toBe(200);

    const absolute = join(server.folder, "../secret");
    for (const path of [
      "../secret",
      "z/../../secret",
      "..\\secret",
      absolute,
      "link",
      "up/secret",
      "ok\0",
      "fifo",
      ".git/config",
      "z",
      "",
      "zz",
    ]) {
      expect(await server.context(path), path).toMatchObject({
        status: 404,
        body: "There is no such file in the folder.",
      });
    }
    for (const path of ["/ok", "/../secret", "/%2e%2e/secret", "//", "/%"])
      expect((await server.get(path)).status, path).toBe(404);
  });
});

describe("access", () => {
  test("is on loopback, under a strict policy", async () => {
    const server = await serve();
    const { status, headers, body } = await server.get("/", {
      headers: { host: `localhost:${server.port}` },
    });
    expect([server.url, status, body]).toEqual([`http://127.0.0.1:${server.port}/`, 200, "the page"]);
    expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self';/);
    expect((await server.get("/", { method: "POST" })).status).toBe(405);
  });

  test("is refused to other hosts and sites, on sockets too", async () => {
    const server = await serve();
    for (const headers of [
      { host: `example.test:${server.port}` },
      { host: `localhost.example.test:${server.port}` },
      { host: "localhost:1" },
      { origin: "http://example.test" },
      { origin: "http://127.0.0.1:1" },
      { origin: "null" },
      { "sec-fetch-site": "cross-site" },
      { "sec-fetch-site": "same-site" },
    ]) {
      expect((await server.get("/api/status", { headers })).status).toBe(403);
      await expect(server.open({ query }, { headers })).rejects.toThrow("403");
    }
  });

  test("by a link from another site is to the page alone", async () => {
    const server = await serve();
    const headers = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" };
    expect((await server.get("/", { headers })).status).toBe(200);
    expect((await server.get("/api/status", { headers })).status).toBe(403);
  });
});
