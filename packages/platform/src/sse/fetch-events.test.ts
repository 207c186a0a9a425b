import { getEventListeners } from "node:events";
import { text } from "node:stream/consumers";
import { always, just, never } from "@sluice/core";
import { append, handleEvents, prefix } from "@sluice/operators";
import { fetchEvents, toEventStream } from "@sluice/platform";
import { writeTo } from "@sluice/platform/node";
import { probe, TestScheduler } from "@sluice/testing";
import compression from "compression";
import express from "express";
import { expect, test, vi } from "vitest";
import { cutFeed } from "../../test/cut-feed";
import { errorOf, eventually, outcome, plateau, serve, turns, valuesOf } from "../../test/support";

const EVENTS = { "content-type": "text/event-stream; charset=utf-8" };
const soon = { delay: 0 };

/** Gives each request the next answer: a body, a status, or `null` to hang up. Then 204. */
async function script(...answers) {
  const requests = [];
  const url = await serve(async (request, response) => {
    requests.push({ method: request.method, headers: request.headers, body: await text(request) });
    const answer = answers.length ? answers.shift() : 204;
    if (answer === null) response.destroy();
    else if (typeof answer === "number") response.writeHead(answer).end();
    else response.writeHead(200, EVENTS).end(answer);
  });
  return { url, requests, ids: () => requests.map(({ headers }) => headers["last-event-id"]) };
}

test("without reconnect, it makes one request, and a lost connection is the failure", async () => {
  const { url, requests } = await script("data: a\n\ndata: cut", null);
  expect(await valuesOf(fetchEvents(url))).toEqual([{ type: "message", data: "a", id: "" }]);
  expect((await errorOf(fetchEvents(url))).reason).toBe("connection");
  expect(requests).toHaveLength(2);
});

test.each([
  ["init", (url, init) => fetchEvents(url, { ...init, reconnect: soon })],
  ["a Request", (url, init) => fetchEvents(new Request(url, init), { reconnect: soon })],
])("the method, headers and body of %s go with every request", async (_, open) => {
  const { url, requests } = await script("id: 1\ndata: a\n\n");
  await valuesOf(open(url, { method: "POST", body: "ask", headers: { authorization: "token" } }));
  const headers = { authorization: "token", accept: "text/event-stream", "cache-control": "no-cache" };
  expect(requests).toMatchObject(Array(2).fill({ method: "POST", body: "ask", headers }));
});

test("it sends the id of the last whole event, which an empty id clears, and each subscriber starts anew", async () => {
  const { url, ids } = await script(
    "data: a\n\nid: 1\n\nid: 2\ndata: cut\n",
    null,
    "data: b\n\n",
    "id\ndata: c\n\n",
  );
  const events = fetchEvents(url, { reconnect: soon, headers: { "Last-Event-ID": "0" } });
  expect((await valuesOf(events)).map(({ data, id }) => data + id)).toEqual(["a0", "b1", "c"]);
  await valuesOf(events);
  expect(ids()).toEqual(["0", "1", "1", "1", undefined, "0"]);
});

test.each(["fast", "slow"])(
  "with connections cut at random points, a %s subscriber gets each event once",
  async (pace) => {
    const { events, listener } = cutFeed(200);
    const seen = [];
    for await (const event of fetchEvents(await serve(listener), { reconnect: soon })) {
      seen.push(event);
      if (pace === "slow") await turns(3);
    }
    expect(seen).toEqual(events);
  },
);

test("it waits 3 seconds, then as long as retry says, or Retry-After if that is longer", async () => {
  const scheduler = new TestScheduler();
  const schedule = vi.spyOn(scheduler, "schedule");
  const answers = [
    ...["", "retry: 50\n", "retry: 1.5\nretry:\nretry: -1\n"].map(
      (body) => new Response(body, { headers: EVENTS }),
    ),
    new Response("", { status: 429, headers: { "retry-after": "7" } }),
    new Response(null, { status: 204 }),
  ];
  const seen = probe(
    fetchEvents("/", { fetch: async () => answers.shift(), scheduler, reconnect: { when: () => true } }),
  );
  for (const [index, wait] of [3000, 50, 50, 7000].entries()) {
    await eventually(() => expect(schedule).toHaveBeenCalledTimes(index + 1));
    scheduler.advance(wait - 1);
    expect(answers).toHaveLength(4 - index);
    scheduler.advance(1);
    expect(answers).toHaveLength(3 - index);
  }
  await eventually(() => expect(seen.completion).toEqual({ kind: "finished" }));
});

test("when decides after each failure, counted since the last event", async () => {
  const { url } = await script(503, null, "data: a\n\n", 502, 401);
  const asked = [];
  const when = (error, attempt) => asked.push([error.status, attempt]) && error.status !== 401;
  expect((await errorOf(fetchEvents(url, { reconnect: { delay: 0, when } }))).status).toBe(401);
  expect(asked).toEqual([
    [503, 1],
    [undefined, 2],
    [502, 1],
    [401, 2],
  ]);
});

test.each([
  ["a bad status", 503, { name: "HttpError", status: 503 }],
  [
    "another type of content",
    200,
    { name: "DecodeError", message: expect.stringContaining("not text/event-stream") },
  ],
  ["an event that is too long", `data: ${"x".repeat(11)}\n\n`, { name: "EventTooLongError" }],
  ["an id that no header can carry", "id: \x01\ndata: a\n\n", { name: "NetworkError", reason: "invalid" }],
])("%s is a failure, and no reason to reconnect", async (_, answer, error) => {
  const { url, requests } = await script(answer);
  expect(await errorOf(fetchEvents(url, { reconnect: soon, maxLength: 10 }))).toMatchObject(error);
  expect(requests).toHaveLength(1);
});

test("an invalid address is not tried again", async () => {
  expect((await errorOf(fetchEvents("/no/page", { reconnect: true }))).reason).toBe("invalid");
});

test.each(["an abort", "a cancel"])("%s ends the wait to reconnect at once", async (how) => {
  const { url, requests } = await script("");
  const scheduler = new TestScheduler();
  const schedule = vi.spyOn(scheduler, "schedule");
  const controller = new AbortController();
  const seen = probe(fetchEvents(url, { reconnect: true, scheduler, signal: controller.signal }));
  await eventually(() => expect(schedule).toHaveBeenCalled());
  if (how === "an abort") controller.abort();
  else seen.cancel();
  expect(seen.completion?.error.reason).toBe(how === "an abort" ? "aborted" : undefined);
  scheduler.advance(10_000);
  await turns();
  expect([requests.length, getEventListeners(controller.signal, "abort")]).toEqual([1, []]);
});

test("a slow subscriber slows the server, and one that leaves cancels its source", async () => {
  let sent = 0;
  let served: Promise<unknown>;
  const url = await serve((_, response) => {
    const source = always({ data: "x".repeat(10_000) }).pipe(handleEvents({ value: () => sent++ }));
    served = outcome(source.pipe(toEventStream(), writeTo(response.writeHead(200, EVENTS))));
  });
  const seen = probe(fetchEvents(url, { reconnect: true }), { demand: 1 });
  await eventually(() => expect(seen.values).toHaveLength(1));
  const held = await plateau(() => sent);
  expect(held).toBeLessThan(5000);
  seen.request(held + 1);
  await eventually(() => expect(sent).toBeGreaterThan(held));
  seen.cancel();
  expect(await served).toMatchObject({ completion: { error: { name: "WriteError" } } });
});

test("with no-transform, an event passes Express's compression at once", async () => {
  const app = express().use(compression());
  app.get("/", (_, response) => {
    response.writeHead(200, { ...EVENTS, "cache-control": "no-cache, no-transform" });
    probe(just({ data: "a" }).pipe(append(never()), toEventStream(), writeTo(response)));
  });
  expect(await valuesOf(fetchEvents(await serve(app)).pipe(prefix(1)))).toMatchObject([{ data: "a" }]);
});

test("bad options are refused where it is built", () => {
  expect(() => fetchEvents("/", { reconnect: 5 })).toThrow(/^fetchEvents: reconnect must be/);
  expect(() => fetchEvents("/", { reconnect: { delay: -1 } })).toThrow(RangeError);
  expect(() => fetchEvents("/", new Request("http://127.0.0.1/"))).toThrow("init must be a plain object");
});
