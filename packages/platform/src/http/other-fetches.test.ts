import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { decodeText, fetchData, fetchEvents, fetchJson, fetchStream } from "@sluice/platform";
import { probe } from "@sluice/testing";
import { JSDOM } from "jsdom";
import nodeFetch from "node-fetch";
import { Agent, fetch as undiciFetch } from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bundle } from "../../test/bundle";
import { errorOf, eventually, plateau, serve, valuesOf } from "../../test/support";

const polyfill = await bundle(
  'import { fetch } from "./packages/platform/node_modules/whatwg-fetch"; window.polyfill = fetch;',
  "browser",
);

/** whatwg-fetch, on the `XMLHttpRequest` of a page at `url`. Without `Blob` it asks that for an `ArrayBuffer`. */
function whatwgFetch(url) {
  const { window } = new JSDOM("", { url, runScripts: "outside-only" });
  onTestFinished(() => window.close());
  window.eval(`delete window.Blob; ${polyfill}`);
  return window.polyfill;
}

describe.each([
  ["whatwg-fetch", whatwgFetch],
  ["node-fetch 2", () => nodeFetch],
  ["undici", () => undiciFetch],
])("with %s", (name, fetchFor) => {
  async function server(listener) {
    const url = await serve(listener);
    return { url, fetch: fetchFor(url) };
  }

  test("every function gets the body", async () => {
    const { url, fetch } = await server((request, response) => {
      if (request.url === "/") response.end('"é"');
      else response.writeHead(200, { "content-type": "text/event-stream" }).end("data: é\n\n");
    });
    expect(Buffer.from((await valuesOf(fetchData(url, { fetch })))[0].data).toString()).toBe('"é"');
    expect(await valuesOf(fetchJson(url, undefined, { fetch }))).toEqual(["é"]);
    expect((await valuesOf(fetchStream(url, { fetch }).pipe(decodeText()))).join("")).toBe('"é"');
    expect(await valuesOf(fetchEvents(`${url}/events`, { fetch }))).toMatchObject([{ data: "é" }]);
  });

  test("no content, a HEAD, a bad status and a body that is too large", async () => {
    const { url, fetch } = await server((request, response) => {
      const status = Number(request.url.slice(1));
      response
        .writeHead(status, status === 204 ? {} : { "retry-after": "2", "content-length": 4 })
        .end("busy");
    });
    expect(await valuesOf(fetchStream(`${url}/204`, { fetch }))).toEqual([]);
    expect(
      await valuesOf(fetchJson(`${url}/200`, undefined, { fetch, method: "HEAD", maxBytes: 1 })),
    ).toEqual([undefined]);
    expect(await errorOf(fetchStream(`${url}/503`, { fetch }))).toMatchObject({
      body: "busy",
      retryAfter: 2000,
    });
    expect((await errorOf(fetchData(`${url}/200`, { fetch, maxBytes: 3 }))).reason).toBe("too-large");
  });

  // The XMLHttpRequest of jsdom does not notice.
  test.skipIf(name === "whatwg-fetch")("a body that breaks off is a failure", async () => {
    const { url, fetch } = await server((_, response) => response.write("[1,", () => response.destroy()));
    expect((await errorOf(fetchData(url, { fetch }))).reason).toBe("connection");
  });

  test("cancelling closes the connection", async () => {
    let closed: Promise<unknown>;
    const { url, fetch } = await server((_, response) =>
      response.write("1", () => (closed = once(response, "close"))),
    );
    const seen = probe(fetchStream(url, { fetch }));
    await eventually(() => expect(closed).toBeDefined());
    seen.cancel();
    await closed;
  });
});

test("node-fetch's body is read on demand, and decompressed", async () => {
  let written = 0;
  const url = await serve((request, response) => {
    if (request.url === "/gzip")
      return void response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync("1"));
    const write = () => {
      do written += 65_536;
      while (response.write(Buffer.alloc(65_536)));
    };
    response.on("drain", write);
    write();
  });
  expect(await valuesOf(fetchJson(`${url}/gzip`, undefined, { fetch: nodeFetch }))).toEqual([1]);
  const seen = probe(fetchStream(url, { fetch: nodeFetch }), { demand: 1 });
  await eventually(() => expect(seen.values).toHaveLength(1));
  expect(await plateau(() => written)).toBeLessThan(2 ** 26);
  seen.cancel();
});

test("a Request keeps its dispatcher, on every attempt", async () => {
  const url = await serve(async (request, response) => response.end(await text(request)));
  const dispatcher = new Agent();
  onTestFinished(() => dispatcher.destroy());
  const dispatch = vi.spyOn(dispatcher, "dispatch");
  const publisher = fetchJson(new Request(url, { method: "POST", body: "1", dispatcher }));
  expect([await valuesOf(publisher), await valuesOf(publisher)]).toEqual([[1], [1]]);
  expect(dispatch).toHaveBeenCalledTimes(2);
});

test("a replacement fetch with a base of its own can still lose its connection", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const base = `http://127.0.0.1:${server.address().port}`;
  await once(server.close(), "close");
  const error = await errorOf(fetchData("/a", { fetch: (path, init) => fetch(base + path, init) }));
  expect(error.reason).toBe("connection");
});
