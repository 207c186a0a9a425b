import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import { always, just, never, setTracer, viewStage } from "@sluice/core";
import {
  decodeText,
  fetchData,
  fetchEvents,
  fetchJson,
  fetchStream,
  fromEvent,
  fromObservable,
  fromReadableStream,
  jsonLines,
  lines,
  serverSentEvents,
  through,
  toEventStream,
  toObservable,
  toReadableStream,
} from "@sluice/platform";
import { fromReadable, readFile, through as throughDuplex, toReadable, writeTo } from "@sluice/platform/node";
import * as rx from "rxjs";
import { expect, onTestFinished, test } from "vitest";
import { turns } from "../test/support";

/** The stages above a subscriber, each with what it waits for. */
function stagesAbove(subscriber) {
  const [input] = viewStage(subscriber).inputs;
  if (!input) return [];
  const { name, waitingFor } = viewStage(input.stage);
  return [waitingFor ? `${name}: ${waitingFor}` : name, ...stagesAbove(input.stage)];
}

function watch(publisher) {
  const subscription = publisher.sink({ failure() {} });
  onTestFinished(() => subscription.cancel());
  return subscription;
}

const forever = () => new Promise(() => {});
const secret = ["https://ada:secret@example.test/a?key=secret", { fetch: forever }] as const;
const ended = async () => new Response("", { headers: { "content-type": "text/event-stream" } });
const response = "the response to GET https://example.test/a";

test.each([
  [`fetchData: ${response}`, () => fetchData(...secret)],
  [`fetchJson: ${response}`, () => fetchJson(secret[0], undefined, secret[1])],
  [`fetchStream: ${response}`, () => fetchStream(...secret)],
  [`fetchEvents, serverSentEvents, map, fetchStream: ${response}`, () => fetchEvents(...secret)],
  [
    "fetchEvents, reconnect: the time to reconnect",
    () => fetchEvents("/", { fetch: ended, reconnect: { delay: 1e6 } }),
  ],
  ["fromReadableStream: the stream's next chunk", () => fromReadableStream(new ReadableStream())],
  ["fromReadable: the stream's next chunk", () => fromReadable(new PassThrough())],
  ["fromObservable: its observable", () => fromObservable(rx.NEVER)],
  ["fromEvent: an event", () => fromEvent(new EventEmitter(), "ping")],
  ["lines, decodeText, never", () => never().pipe(decodeText(), lines())],
  ["jsonLines: its schema, always", () => always("1\n").pipe(jsonLines(forever))],
  [
    "toEventStream: the time of the next keep-alive, serverSentEvents, never",
    () => never().pipe(serverSentEvents(), toEventStream({ keepAlive: 1e6 })),
  ],
  [
    "through, through, never",
    () => never().pipe(through(new TransformStream()), throughDuplex(new PassThrough())),
  ],
  [
    "through: the transform, always",
    () => always(1).pipe(through(new TransformStream({ transform: forever }))),
  ],
  [
    "through: the transform, always",
    () => always("a").pipe(throughDuplex(new PassThrough({ transform() {} }))),
  ],
  ["writeTo: its stream to drain, always", () => always("a").pipe(writeTo(new PassThrough()))],
  ["writeTo: its stream to flush", () => just("a").pipe(writeTo(new PassThrough({ transform() {} })))],
])("%s", async (expected, make) => {
  const subscription = watch(make());
  await turns();
  expect(
    stagesAbove(subscription)
      .join(", ")
      .replace(/never: [^,]*$/, "never"),
  ).toBe(expected);
});

test("readFile waits for its file", () => {
  expect(stagesAbove(watch(readFile(import.meta.filename)))).toEqual(["readFile: a read of its file"]);
});

test.each([
  ["toReadable: its stream to be read", toReadable],
  ["toReadableStream: its stream to be read", toReadableStream],
  ["toObservable", (publisher) => toObservable(publisher).subscribe()],
])("a tracer sees %s", (expected, consume) => {
  const started = [];
  const tracing = setTracer({ locate() {}, started: (stage) => started.push(stage), ended() {} });
  onTestFinished(() => tracing.cancel());
  consume(never());
  expect(stagesAbove(started[0])[0]).toBe(expected);
});
