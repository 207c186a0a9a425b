import { EventEmitter } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { from, never, record } from "@sluice/core";
import { map } from "@sluice/operators";
import {
  decodeText,
  expose,
  fetchData,
  fetchEvents,
  fetchJson,
  fetchStream,
  fromEvent,
  fromObservable,
  fromPort,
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
import { type VerifyContext, verifyOperator, verifyPublisher } from "@sluice/testing";
import * as rx from "rxjs";
import { expect } from "vitest";

const bytes = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));
const joined = (values: unknown[]) => values.join("");
const failing = record([1, 2, 3], { kind: "failure", error: new Error("cut") });

/** A web stream that must be read to its end or cancelled. */
function webStream<T>({ resource }: VerifyContext, chunks: T[], error?: Error): ReadableStream<T> {
  const release = resource("the stream");
  const left = [...chunks];
  const pull = (controller: ReadableStreamDefaultController<T>) => {
    if (left.length) return controller.enqueue(left.shift());
    release();
    if (error) controller.error(error);
    else controller.close();
  };
  return new ReadableStream({ pull, cancel: release }, { highWaterMark: 0 });
}

/** The tests of the package use a real server. Here the kit decides when things happen. */
const answering = (context: VerifyContext, status = 200) => ({
  fetch: async () => new Response(webStream(context, ["[1", ",2", "]"].map(bytes)), { status }),
});

export const cases = {
  decodeText: () =>
    verifyOperator((upstream) => upstream.pipe(decodeText()), {
      input: ["\xef", "\xbb\xbfa\xc3", "\xa9", "", "b"].map(bytes),
      values: ["a", "é", "b"],
    }),
  "decodeText: invalid": () =>
    verifyOperator((upstream) => upstream.pipe(decodeText()), {
      input: ["a", "", "", "b\xffc", "d"].map(bytes),
      values: ["a", "b"],
      ending: "failure",
    }),
  lines: () =>
    verifyOperator((upstream) => upstream.pipe(lines()), {
      input: ["a\nb\nc\r", "\nd", "e", "\n\nf"],
      values: ["a", "b", "c", "de", "", "f"],
    }),
  "lines: too long": () =>
    verifyOperator((upstream) => upstream.pipe(lines({ maxLength: 2 })), {
      input: ["a\nb\n", "c", "c", "c\n", "d"],
      values: ["a", "b"],
      ending: "failure",
    }),
  jsonLines: () =>
    verifyOperator((upstream, { tryCallback }) => upstream.pipe(jsonLines(tryCallback(Number))), {
      input: ["1\n\n2", "2\n3\n", "4"],
      values: [1, 22, 3, 4],
    }),
  "jsonLines: a late schema, and bad lines left out": () =>
    verifyOperator(
      (upstream, { callback }) => upstream.pipe(jsonLines(async (n) => n, { onInvalid: callback(() => {}) })),
      { input: ["1\n{\n2", "2\n3\n", "4"], values: [1, 22, 3, 4] },
    ),

  serverSentEvents: () =>
    verifyOperator(
      (upstream) =>
        upstream.pipe(
          serverSentEvents(),
          map(({ data }) => data),
        ),
      {
        input: ["data: a\n\ndata: b\n\nda", "ta: c\r", "\n\r\n", ": d\n\n", "data: e\n"],
        values: ["a", "b", "c"],
      },
    ),
  toEventStream: () =>
    verifyOperator(
      (upstream, { scheduler }) => upstream.pipe(toEventStream({ keepAlive: Infinity, scheduler })),
      {
        input: [{ data: "a" }, { data: "b" }, { data: "c" }],
        values: ["data: a\n\n", "data: b\n\n", "data: c\n\n"].map(bytes),
      },
    ),
  "toEventStream: keeping alive": () =>
    verifyPublisher(({ scheduler, track }) =>
      track(never()).pipe(toEventStream({ keepAlive: 5, scheduler })),
    ),
  fetchEvents: () =>
    verifyPublisher(
      (context) => {
        const fetch = async (_: unknown, { headers }: RequestInit) => {
          const next = Number(new Headers(headers).get("last-event-id")) + 1;
          if (next > 3) return new Response(null, { status: 204 });
          const body = webStream(context, [bytes(`id: ${next}\ndata\n\nid: 9`)], new Error("cut"));
          return new Response(body, { headers: { "content-type": "text/event-stream" } });
        };
        const { scheduler } = context;
        return fetchEvents("/", { fetch, scheduler, reconnect: true }).pipe(map(({ id }) => id));
      },
      { values: ["1", "2", "3"] },
    ),

  through: () =>
    verifyOperator(
      (upstream, { callback }) => upstream.pipe(through(callback(() => new TransformStream()))),
      {
        input: [1, 2, 3],
        values: [1, 2, 3],
      },
    ),
  "through: Node's": () =>
    verifyOperator(
      (upstream, { callback, resource }) =>
        upstream.pipe(
          throughDuplex(
            callback(() => new PassThrough({ objectMode: true }).on("close", resource("the stream"))),
          ),
        ),
      { input: [1, 2, 3], values: [1, 2, 3] },
    ),

  fetchData: () =>
    verifyPublisher((context) => fetchData("/", answering(context)).pipe(map(({ data }) => data.length)), {
      values: [5],
    }),
  fetchJson: () =>
    verifyPublisher((context) => fetchJson("/", context.tryCallback(String), answering(context)), {
      values: ["1,2"],
    }),
  fetchStream: () =>
    verifyPublisher((context) => fetchStream("/", answering(context)), {
      values: ["[1", ",2", "]"].map(bytes),
    }),
  "fetchStream: bad status": () =>
    verifyPublisher((context) => fetchStream("/", answering(context, 500)), {
      values: [],
      ending: "failure",
    }),

  fromReadableStream: () =>
    verifyPublisher((context) => fromReadableStream(context.callback(() => webStream(context, [1, 2, 3]))), {
      values: [1, 2, 3],
    }),
  "fromReadableStream: given, and breaking": () =>
    verifyPublisher(
      (context) => fromReadableStream(webStream(context, [1, 2], new Error("cut")), context.callback(String)),
      {
        values: [1, 2],
        ending: "failure",
        repeatable: false,
      },
    ),
  toReadableStream: () =>
    verifyPublisher(({ source }) => fromReadableStream(() => toReadableStream(source([1, 2, 3]))), {
      values: [1, 2, 3],
      catchesDefects: true,
    }),
  fromReadable: () =>
    verifyPublisher(
      ({ callback, resource }) =>
        fromReadable(callback(() => Readable.from([1, 2, 3]).on("close", resource("the stream")))),
      { values: [1, 2, 3] },
    ),
  toReadable: () =>
    verifyPublisher(({ track }) => fromReadable(() => toReadable(track(failing))), {
      values: [1, 2, 3],
      ending: "failure",
    }),
  readFile: () =>
    verifyPublisher(
      () =>
        readFile(fileURLToPath(new URL("../../LICENSE", import.meta.url)), { chunkSize: 400 }).pipe(
          map(String),
        ),
      { ending: "finished", compare: joined, io: true },
    ),
  writeTo: () =>
    verifyOperator(
      (upstream) =>
        upstream.pipe(
          writeTo(
            new Writable({
              objectMode: true,
              highWaterMark: 2,
              write: (_value, _encoding, done) => queueMicrotask(done),
            }),
          ),
        ),
      { values: [undefined], greedy: true, repeatable: false },
    ),

  fromEvent: () =>
    verifyPublisher(
      ({ drive, afterwards }) => {
        const emitter = new EventEmitter();
        const controller = new AbortController();
        drive(...[1, 2, 3].map((n) => () => emitter.emit("n", n)), () => controller.abort());
        afterwards(() => expect(emitter.listenerCount("n")).toBe(0));
        return fromEvent(emitter, "n", { signal: controller.signal });
      },
      { values: [1, 2, 3], ending: "finished" },
    ),
  fromObservable: () =>
    verifyPublisher(
      ({ resource }) => fromObservable(rx.defer(() => rx.of(1, 2, 3).pipe(rx.finalize(resource())))),
      { values: [1, 2, 3] },
    ),
  toObservable: () =>
    verifyPublisher(({ track }) => fromObservable(toObservable(track(failing))), {
      values: [1, 2, 3],
      ending: "failure",
    }),

  fromPort: () => overPort(from([1, 2, 3]), "finished"),
  expose: () => overPort(failing, "failure"),
};

function overPort(publisher: typeof failing, ending: "finished" | "failure"): Promise<void> {
  return verifyPublisher(
    ({ afterwards }) => {
      const { port1, port2 } = new MessageChannel();
      expose(publisher, port1);
      afterwards(() => port1.close());
      return fromPort(port2);
    },
    { values: [1, 2, 3], ending, io: true },
  );
}

export const notPublishers = [
  "EventTooLongError",
  "FileError",
  "HttpError",
  "InvalidEventError",
  "InvalidTextError",
  "LineTooLongError",
  "NetworkError",
  "PortError",
  "WriteError",
];
