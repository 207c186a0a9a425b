import { getEventListeners, once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { retry, timeout } from "@sluice/operators";
import { decodeText, fetchData, fetchJson, fetchStream } from "@sluice/platform";
import { probe, TestScheduler } from "@sluice/testing";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { errorOf, eventually, outcome, plateau, serve, turns, valuesOf } from "../../test/support";

const answer = (status, body, headers) =>
  serve((_, response) => response.writeHead(status, headers).end(body));

/** A server that leaves the answer to the test. */
async function stall() {
  let arrive: (response: unknown) => void;
  const arrived = new Promise((resolve) => {
    arrive = resolve;
  });
  return { url: await serve((_, response) => arrive(response)), arrived };
}

/** A `fetch` that tells when the headers have arrived. */
function watched() {
  const fetch = vi.fn(globalThis.fetch);
  return {
    fetch,
    headers: () => fetch.mock.results[0].value.then(() => turns(1)),
    signal: () => fetch.mock.calls[0][1].signal,
  };
}

describe.each([
  ["fetchData", fetchData],
  ["fetchJson", (input, init) => fetchJson(input, undefined, init)],
  ["fetchStream", fetchStream],
])("%s", (name, request) => {
  test("asks at the first demand, anew for each subscriber, and success never aborts", async () => {
    const { fetch, signal } = watched();
    const publisher = request(await answer(200, "1"), { fetch });
    const idle = probe(publisher, { demand: 0 });
    expect(fetch).not.toHaveBeenCalled();
    idle.request(2);
    await valuesOf(publisher);
    await eventually(() => expect(idle.completion).toEqual({ kind: "finished" }));
    idle.cancel();
    expect([fetch.mock.calls.length, signal().aborted]).toEqual([2, false]);
  });

  test("a refused connection", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${server.address().port}/a`;
    await once(server.close(), "close");
    const error = await errorOf(request(url, { method: "put" }));
    expect(error).toMatchObject({
      name: "NetworkError",
      reason: "connection",
      method: "PUT",
      url,
      status: undefined,
    });
    expect(error.message).toMatch(`PUT ${url} failed: connect ECONNREFUSED`);
  });

  test("a reset in mid-body", async () => {
    const { url, arrived } = await stall();
    const { fetch, headers } = watched();
    const failed = errorOf(request(url, { fetch }));
    (await arrived).write("[1,");
    await headers();
    (await arrived).socket.resetAndDestroy();
    expect(await failed).toMatchObject({ name: "NetworkError", reason: "connection", status: 200 });
  });

  describe.each(["before the headers", "in mid-body"])("%s", (when) => {
    async function start(init, step = (publisher) => publisher) {
      const { url, arrived } = await stall();
      const { fetch, headers } = watched();
      const seen = probe(step(request(url, { ...init, fetch })));
      const response = await arrived;
      const closed = once(response, "close");
      if (when === "in mid-body") {
        response.write("[1,");
        await headers();
      }
      return { seen, closed };
    }

    test("cancelling closes the connection", async () => {
      const { seen, closed } = await start();
      seen.cancel();
      await closed;
      expect(seen.completion).toBeUndefined();
    });

    test("a stall under timeout fails and closes the connection", async () => {
      const scheduler = new TestScheduler();
      const { seen, closed } = await start({}, timeout(1000, { scheduler }));
      scheduler.advance(1000);
      await closed;
      expect(seen.completion.error.name).toBe("TimeoutError");
    });

    test("the caller's signal fails it and closes the connection", async () => {
      const controller = new AbortController();
      const { seen, closed } = await start({ signal: controller.signal });
      controller.abort("enough");
      expect(seen.completion.error).toMatchObject({
        name: "NetworkError",
        reason: "aborted",
        cause: "enough",
      });
      await closed;
    });
  });

  test("an aborted signal, also a Request's, starts nothing", async () => {
    const fetch = vi.fn();
    const url = await answer(200, "1");
    const signal = AbortSignal.abort();
    expect((await errorOf(request(url, { fetch, signal }))).reason).toBe("aborted");
    expect((await errorOf(request(new Request(url, { signal }), { fetch }))).reason).toBe("aborted");
    expect(fetch).not.toHaveBeenCalled();
  });

  test("a reused signal is left without listeners", async () => {
    const { signal } = new AbortController();
    const publisher = request("/mock", { signal, fetch: async () => new Response("1") });
    await Promise.all(Array.from({ length: 50 }, () => valuesOf(publisher)));
    probe(publisher).cancel();
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("each retry sends a Request's body again", async () => {
    const bodies = [];
    const url = await serve(async (incoming, response) => {
      if (bodies.push(await text(incoming)) < 3) response.destroy();
      else response.end("1");
    });
    await valuesOf(request(new Request(url, { method: "POST", body: "order" })).pipe(retry(2)));
    expect(bodies).toEqual(["order", "order", "order"]);
  });

  test("headers that are an iterator are sent on every attempt", async () => {
    const seen = [];
    const url = await serve((incoming, response) => response.end(String(seen.push(incoming.headers.token))));
    const publisher = request(url, { headers: new Map([["token", "1"]]).entries() });
    await valuesOf(publisher);
    await valuesOf(publisher);
    expect(seen).toEqual(["1", "1"]);
  });

  test("a Request keeps its referrer and its policy, unless init has others", async () => {
    const seen = [];
    const url = await serve((incoming, response) =>
      response.end(String(seen.push(incoming.headers.referer))),
    );
    const input = new Request(url, { referrer: `${url}/private`, referrerPolicy: "origin" });
    await valuesOf(request(input));
    await valuesOf(request(input, { referrerPolicy: "unsafe-url" }));
    expect(seen).toEqual([`${url}/`, `${url}/private`]);
  });

  test("a body that is a stream is never sent a second time, empty", async () => {
    const url = await serve((incoming, response) => incoming.pipe(response));
    async function* body() {
      yield Buffer.from("1");
    }
    const publisher = request(url, { method: "POST", body: body(), duplex: "half" });
    await valuesOf(publisher);
    expect(String((await outcome(publisher)).completion.cause)).toContain("can be sent only once");
  });

  test("maxBytes counts what is announced, what is streamed and what is decompressed", async () => {
    const zipped = await answer(200, gzipSync("1".repeat(1000)), { "content-encoding": "gzip" });
    await valuesOf(request(zipped, { maxBytes: 1000 }));
    expect((await errorOf(request(zipped, { maxBytes: 999 }))).message).toMatch(
      /limit of 999 bytes.*maxBytes/,
    );
    for (const [headers, start] of [
      [{ "content-length": "100" }, "1"],
      [{}, "123456"],
    ]) {
      const { url, arrived } = await stall();
      const failed = errorOf(request(url, { maxBytes: 5 }));
      const closed = once(await arrived, "close");
      (await arrived).writeHead(200, headers).write(start);
      expect(await failed).toMatchObject({ name: "NetworkError", reason: "too-large", status: 200 });
      await closed;
    }
  });

  test("the late answer of a fetch that ignores its signal is cancelled", async () => {
    const cancel = vi.fn();
    probe(request("/mock", { fetch: async () => new Response(new ReadableStream({ cancel })) })).cancel();
    await eventually(() => expect(cancel).toHaveBeenCalledOnce());
  });

  test("bad arguments are refused where it is built, without quoting a header", () => {
    expect(() => request(undefined)).toThrow(
      `${name}: input must be a string, a URL or a Request, got undefined`,
    );
    expect(() => request("/", new Request("http://127.0.0.1/"))).toThrow("init must be a plain object");
    expect(() => request("/", { maxBytes: -1 })).toThrow(RangeError);
    expect(() => request("/", { headers: { authorization: "se\ncret" } })).toThrow(
      /headers must be [^"]*breaks$/,
    );
  });
});

test("whole bodies are limited to 64 MiB by default", async () => {
  const fetch = async () => new Response("1", { headers: { "content-length": String(2 ** 26 + 1) } });
  expect((await errorOf(fetchData("/mock", { fetch }))).reason).toBe("too-large");
  expect((await errorOf(fetchJson("/mock", undefined, { fetch }))).reason).toBe("too-large");
  expect(await valuesOf(fetchStream("/mock", { fetch }))).toHaveLength(1);
});

test("a 204 is no bytes, undefined, or no chunks", async () => {
  const url = await answer(204);
  expect(await valuesOf(fetchData(url))).toMatchObject([
    { data: new Uint8Array(), response: { status: 204 } },
  ]);
  expect(await valuesOf(fetchJson(url))).toEqual([undefined]);
  expect(await valuesOf(fetchStream(url))).toEqual([]);
  expect((await errorOf(fetchJson(url, z.object({})))).message).toContain("status 204");
});

test("a 500 with an HTML body is data to fetchData, and an HttpError to the others", async () => {
  const url = await answer(500, "<h1>Oops</h1>", { "Retry-After": "3" });
  const [{ data, response }] = await valuesOf(fetchData(url));
  expect([Buffer.from(data).toString(), response.status]).toEqual(["<h1>Oops</h1>", 500]);
  for (const publisher of [fetchJson(url), fetchStream(url)]) {
    const { values, completion } = await outcome(publisher);
    expect(values).toEqual([]);
    expect(completion.error).toMatchObject({ name: "HttpError", status: 500, body: "<h1>Oops</h1>" });
    expect(completion.error.headers["retry-after"]).toBe("3");
    expect(completion.error.message).toBe(`GET ${url} failed with status 500`);
  }
});

test("an endless error page is cut at 1 MiB", async () => {
  const url = await serve((_, response) => response.writeHead(502).write("x".repeat(2 ** 21)));
  expect((await errorOf(fetchStream(url))).body).toHaveLength(2 ** 20);
});

test("an abort by the subscriber does not come between the value and the finish", async () => {
  const controller = new AbortController();
  const seen = probe(fetchData(await answer(200, "1"), controller), { receive: () => controller.abort() });
  await eventually(() => expect(seen.completion).toEqual({ kind: "finished" }));
});

describe("fetchJson", () => {
  test.each([
    ["<html>", /JSON/],
    ["", /empty/],
    [Buffer.from('"caf\xe9"', "latin1"), /utf-8/],
  ])("%s is a DecodeError that names the request", async (body, reason) => {
    const url = await answer(200, body);
    const error = await errorOf(fetchJson(url));
    expect(error.name).toBe("DecodeError");
    expect(error.message).toMatch(reason);
    expect(error.stack).toContain(`GET ${url} failed after status 200: `);
  });

  test.each([
    ["Zod", z.object({ tags: z.array(z.string()) })],
    ["Valibot", v.object({ tags: v.array(v.string()) })],
    ["an asynchronous function", z.object({ tags: z.array(z.string()) }).parseAsync],
    ["asynchronous Valibot", v.objectAsync({ tags: v.arrayAsync(v.string()) })],
  ])("%s gives its output, or the path that is wrong", async (_, schema) => {
    expect(await valuesOf(fetchJson(await answer(200, '\ufeff{"tags":["é"],"x":1}'), schema))).toEqual([
      { tags: ["é"] },
    ]);
    expect(await errorOf(fetchJson(await answer(200, '{"tags":["a",2]}'), schema))).toMatchObject({
      name: "DecodeError",
      path: "tags[1]",
    });
  });
});

test("a slow subscriber of fetchStream slows the server", async () => {
  const chunk = Buffer.alloc(65_536, "x");
  let written = 0;
  const url = await serve((_, response) => {
    const write = () => {
      do written += chunk.length;
      while (response.write(chunk));
    };
    response.on("drain", write);
    write();
  });
  const seen = probe(fetchStream(url).pipe(decodeText()), { demand: 1 });
  await eventually(() => expect(seen.values).toHaveLength(1));
  const held = await plateau(() => written);
  expect(held).toBeLessThan(2 ** 26);
  seen.request(Infinity);
  await eventually(() => expect(written).toBeGreaterThan(held));
  seen.cancel();
});

describe("errors keep credentials and the query string to themselves", () => {
  const logged = (error) => inspect(error, { depth: 10 }) + JSON.stringify(error);
  const secret = ["hunter", "2"].join("");

  test("when fetch quotes the address", async () => {
    const origin = await answer(200, "1");
    const error = await errorOf(
      fetchData(`${origin.replace("//", `//ada:${secret}@`)}/a?key=${secret}#${secret}`),
    );
    expect(error.url).toBe(`${origin}/a`);
    expect(error.message).toContain("credentials");
    expect(logged(error)).not.toContain(secret);
  });

  test.each([
    `/a?key=${secret}`,
    `/a?q=x y ${secret}`,
    `http://ada:${secret}@[/a`,
    `http://ada:${secret}/x?y@[/a`,
  ])("when %s is no valid address", async (url) =>
    expect(logged(await errorOf(fetchData(url)))).not.toContain(secret),
  );

  test("when the server repeats them", async () => {
    const url = await serve((incoming, response) =>
      response
        .writeHead(Number(incoming.url.slice(1, 4)), { location: incoming.url })
        .end(incoming.url.slice(4)),
    );
    for (const status of [404, 200]) {
      const error = await errorOf(fetchJson(`${url}/${status}?k=${secret}`));
      expect(error.message).toContain(`GET ${url}/${status} `);
      expect(logged(error)).not.toContain(secret);
    }
  });

  test("when a replacement fetch throws them, while a harmless error stays the cause", async () => {
    const throwing = (error) => ({
      fetch() {
        throw error;
      },
    });
    const telling = Object.assign(new Error("no route"), { code: "E1", config: { url: `/b?k=${secret}` } });
    const error = await errorOf(fetchData("/mock", throwing(telling)));
    expect(error.cause).toMatchObject({ message: "no route", code: "E1" });
    expect(logged(error)).not.toContain(secret);
    const harmless = new Error("offline");
    expect((await errorOf(fetchData(`/mock?k=${secret}`, throwing(harmless)))).cause).toBe(harmless);
  });
});
