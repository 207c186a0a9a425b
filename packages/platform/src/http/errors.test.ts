import { once } from "node:events";
import { backoff, retry } from "@sluice/operators";
import { fetchData, fetchJson, fetchStream, HttpError } from "@sluice/platform";
import { toPromise } from "@sluice/traits";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorOf, serve } from "../../test/support";

const refusal = async (headers, body?) =>
  errorOf(fetchJson(await serve((_, response) => response.writeHead(503, headers).end(body))));

test.each([
  ["120", 120_000],
  ["0", 0],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 37_000],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 37_000],
  ["Sun Nov  6 08:49:37 1994", 37_000],
  ["Sun, 06 Nov 1994 08:00:00 GMT", 0],
  ["-1", undefined],
  ["1.5", undefined],
  ["soon 1", undefined],
  ["", undefined],
])("Retry-After: %s is %s ms, by the server's clock and in any time zone", async (after, ms) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await refusal({ "retry-after": after, date: "Sun, 06 Nov 1994 08:49:00 GMT" })).retryAfter).toBe(
    ms,
  );
});

test("a date is counted from now if the response has none, and no header is no wait", () => {
  const make = (headers) => new HttpError({ method: "GET", url: "/", status: 429, headers });
  const { retryAfter } = make({ "retry-after": new Date(Date.now() + 3_600_000).toUTCString() });
  expect(Math.round(retryAfter / 60_000)).toBe(60);
  expect(make(undefined).retryAfter).toBeUndefined();
});

test("every Set-Cookie is kept", async () => {
  expect((await refusal({ "set-cookie": ["a=1", "b=2"] })).headers["set-cookie"]).toBe("a=1, b=2");
});

test.each([
  ["text/html; charset=ISO-8859-1", "636166e980", "café€"],
  ['text/plain;CHARSET="Shift_JIS"', "93fa967b", "日本"],
  ["text/plain; charset=unheard-of", "c3a9", "é"],
  ["text/plain", "c3a9", "é"],
])("the body of an error is read as its type says: %s", async (type, hex, text) => {
  expect((await refusal({ "content-type": type }, Buffer.from(hex, "hex"))).body).toBe(text);
});

test("a bad status whose body stays open, or drips, fails with what has come and hangs up", async () => {
  const closed = [];
  const url = await serve((request, response) => {
    response.writeHead(503).write("busy");
    const drip = setInterval(() => request.url === "/drip" && response.write("."), 20);
    closed.push(once(response, "close").then(() => clearInterval(drip)));
  });
  expect(await Promise.all([errorOf(fetchJson(url)), errorOf(fetchStream(`${url}/drip`))])).toMatchObject([
    { status: 503, body: "busy" },
    { status: 503, body: expect.stringMatching(/^busy\.*$/) },
  ]);
  await Promise.all(closed);
});

test.each([
  ["an address that cannot be parsed", () => ["http://[/a"]],
  ["a relative address, without a page", () => ["/a"]],
  ["an address without a scheme", (url) => [url.replace("http://127.0.0.1", "localhost")]],
  ["credentials in the address", (url) => [url.replace("//", "//a:b@")]],
  ["a GET with a body", (url) => [url, { body: "1" }]],
  ["a GET with an empty body", (url) => [url, { body: "" }]],
  ["a method that fetch forbids", (url) => [url, { method: "TRACE" }]],
  ["an unknown mode", (url) => [url, { mode: "none" }]],
  ["a streamed body without duplex", (url) => [url, { method: "POST", body: new ReadableStream() }]],
])("%s is invalid, and no lost connection", async (_, argumentsFor) => {
  const url = await serve((_, response) => response.end());
  expect((await errorOf(fetchData(...argumentsFor(url)))).reason).toBe("invalid");
});

test("a signal at the end of the pipe stops a retry in the middle of its wait", async () => {
  const controller = new AbortController();
  const when = () => Boolean(setImmediate(() => controller.abort("enough")));
  const request = fetchJson(await serve((_, response) => response.writeHead(503).end()));
  const result = request.pipe(
    retry(4, { when, delay: backoff({ initial: 3_600_000 }) }),
    toPromise({ signal: controller.signal }),
  );
  await expect(result).rejects.toBe("enough");
});
