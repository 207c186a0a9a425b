import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { range } from "@sluice/core";
import { map } from "@sluice/operators";
import { expose, fromPort, fromSocket, sendTo, socketPort } from "@sluice/platform";
import fc from "fast-check";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { describeInBrowser, launchBrowser } from "../../../../test/support/browser";
import { bundle } from "../../test/bundle";
import { run } from "../../test/socket-client.js";
import { cuttingProxy, serveSockets } from "../../test/sockets";
import { eventually, scratchFolder, serve } from "../../test/support";

const CLIENT = 'import { run } from "./packages/platform/test/socket-client.js";';

async function startServer() {
  const uploads: number[][] = [];
  const greet = (socket, then) => {
    socket.send("é");
    socket.send(Uint8Array.of(1, 255), then);
  };
  const routes = {
    close: (socket, code) => greet(socket, () => socket.close(code)),
    // Once the answer shows that the messages were read: a browser drops those that come with a cut.
    cut: (socket) =>
      greet(socket, () => socket.on("pong", () => setTimeout(50).then(() => socket.terminate())).ping()),
    "hang-up": (socket) => socket.once("message", () => socket.terminate()),
    async "slow-reader"(socket) {
      const messages = fromSocket(socket);
      const firstBytes = [];
      await setTimeout(200);
      for await (const message of messages) firstBytes.push(message[0]);
      uploads.push(firstBytes);
    },
    mirror: (socket) => expose((request) => fromPort(socketPort(socket), { request }), socketPort(socket)),
    range: (socket) => expose(([start, end]) => range(start, end), socketPort(socket)),
    count: (socket, start, end) =>
      range(start, end)
        .pipe(map(String), sendTo(socket, { close: true }))
        .sink({ failure() {} }),
  };
  const accept = (socket, path) => {
    const [, route, ...numbers] = path.split("/");
    routes[route](socket, ...numbers.map(Number));
  };
  return { url: await serveSockets(accept, { verifyClient: ({ req }) => req.url !== "/refused" }), uploads };
}

function testHost(runThere: (url: string, scenario: string, ...rest: unknown[]) => Promise<unknown>) {
  const against = async (scenario: string) => runThere((await startServer()).url, scenario);

  test("fromSocket tells each ending, whether it comes before the subscription or during it", async () => {
    const values = ["é", [1, 255]];
    const endings = [
      { values },
      { values, error: 4400 },
      { values, error: 1006 },
      { values: [], error: 1006 },
    ];
    expect(await against("endings")).toEqual(endings.map((ending) => [ending, ending]));
  });

  test("a refusal fails sendTo and fromPort, and their second subscriptions", async () => {
    expect(await against("refused")).toEqual(Array(2).fill(Array(2).fill({ values: [], error: 1006 })));
  });

  test("sendTo keeps to the pace of a slow reader, and fails at a cut", async () => {
    const { url, uploads } = await startServer();
    expect(await runThere(url, "upload", 250)).toEqual({ values: ["nothing"], bounded: true });
    await eventually(() => expect(uploads).toEqual([[...Array(250).keys()]]));
    expect(await runThere(url, "uploadCut")).toEqual({ values: [], error: 1006 });
  });

  test("a port carries streams both ways, and ends at a message that is not its own", async () => {
    expect(await against("mirror")).toEqual(Array(2).fill([5, [0, 255], String(2n ** 70n), true, true]));
    expect(await against("breach")).toEqual({ values: [], error: "protocol" });
  });

  test.each([
    ["fromSocket", false],
    ["socketPort", true],
  ])("%s, cut at random bytes and resumed, loses and repeats nothing", async (_, overPort) => {
    const cuts = [40, ...fc.sample(fc.noBias(fc.integer({ min: 130, max: 3000 })), { seed: 1, numRuns: 12 })];
    const url = await cuttingProxy((await startServer()).url, () => cuts.shift() ?? Infinity);
    expect(await runThere(url, "resume", 6000, overPort)).toEqual({ whole: true, attempts: 14 });
  });
}

describe("the ws package", () => testHost((...scenario) => run(WebSocket, ...scenario)));

describe("Node's own WebSocket", () => {
  let client: string;
  beforeAll(async () => {
    const main = "console.log(JSON.stringify(await run(WebSocket, ...JSON.parse(process.argv[2]))));";
    client = await bundle(CLIENT + main, "node");
  });

  // The process has to end by itself, so nothing may be left open.
  testHost(async (...scenario) => {
    const script = join(scratchFolder(), "client.mjs");
    writeFileSync(script, client);
    const flags = "WebSocket" in globalThis ? [] : ["--experimental-websocket"];
    const { stdout } = await promisify(execFile)(process.execPath, [
      ...flags,
      script,
      JSON.stringify(scenario),
    ]);
    return JSON.parse(stdout);
  });
});

describeInBrowser("Chromium's WebSocket", () => {
  let browser: Browser;
  let client: string;
  beforeAll(async () => {
    [browser, client] = await Promise.all([
      launchBrowser(),
      bundle(`${CLIENT} globalThis.run = run;`, "browser"),
    ]);
  });
  afterAll(() => browser?.close());

  testHost(async (...scenario) => {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(() => page.close());
    await page.goto(await serve((_, response) => response.setHeader("content-type", "text/html").end()));
    await page.addScriptTag({ content: client });
    const result = await page.evaluate(
      (scenario) => globalThis.run(globalThis.WebSocket, ...scenario),
      scenario,
    );
    expect(errors).toEqual([]);
    return result;
  });
});
