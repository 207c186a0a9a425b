import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { Worker as NodeWorker } from "node:worker_threads";
import { createGzip } from "node:zlib";
import { type FailureOf, just, type OutputOf, type Publisher, range } from "@sluice/core";
import { backoff, map, retry } from "@sluice/operators";
import {
  type DecodeError,
  decodeText,
  type EventTooLongError,
  expose,
  fetchData,
  fetchEvents,
  fetchJson,
  fetchStream,
  fromEvent,
  fromObservable,
  fromPort,
  fromReadableStream,
  type HttpError,
  type InvalidEventError,
  type InvalidTextError,
  jsonLines,
  type LineTooLongError,
  lines,
  type NetworkError,
  type PortError,
  type ServerSentEvent,
  serverSentEvents,
  through,
  toEventStream,
  toObservable,
  toReadableStream,
} from "@sluice/platform";
import {
  type FileError,
  fromReadable,
  readFile,
  through as throughDuplex,
  toReadable,
  type WriteError,
  writeTo,
} from "@sluice/platform/node";
import type { Single } from "@sluice/traits";
import * as rx from "rxjs";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import type { WebSocket as NodeSocket } from "ws";
import { z } from "zod";

declare function output<P extends Publisher<unknown, unknown>>(publisher: P): OutputOf<P>;
declare function failure<P extends Publisher<unknown, unknown>>(publisher: P): FailureOf<P>;

type User = { name: string };
const Body = z.object({ user: z.object({ name: z.string() }) });

const user: Single<User, NetworkError | HttpError | DecodeError> = fetchJson("/", Body).pipe(
  retry(3, { delay: backoff({ initial: 200 }) }),
  map((body) => body.user),
);
// @ts-expect-error: it can fail
user.sink({ value: console.log });
expectTypeOf(failure(fetchJson("/"))).toEqualTypeOf<NetworkError | HttpError | DecodeError>();
expectTypeOf(output(fetchJson("/", undefined, { method: "POST", fetch }))).toBeUnknown();
expectTypeOf(output(fetchJson("/", v.object({ name: v.string() })))).toEqualTypeOf<User>();
expectTypeOf(output(fetchJson("/", (json) => String(json)))).toBeString();
// @ts-expect-error: nothing checks that type
fetchJson<User>("/");
expectTypeOf(fetchData("/")).toExtend<Single<{ data: Uint8Array; response: Response }, NetworkError>>();
// @ts-expect-error: a body has many chunks
export const chunk: Single<Uint8Array, unknown> = fetchStream("/");

const text = readFile("a").pipe(decodeText(), lines());
expectTypeOf(output(text)).toBeString();
expectTypeOf(failure(text)).toEqualTypeOf<FileError | InvalidTextError | LineTooLongError>();
expectTypeOf(failure(readFile("a").pipe(decodeText({ invalid: "replace" })))).toEqualTypeOf<FileError>();
expectTypeOf(output(just("").pipe(jsonLines(Body)))).toEqualTypeOf<{ user: User }>();
expectTypeOf(output(just("").pipe(jsonLines()))).toBeUnknown();
// @ts-expect-error: nothing checks that type
jsonLines<User>();
// @ts-expect-error: bytes are not text
readFile("a").pipe(lines());
expectTypeOf(readFile("a").pipe(writeTo(process.stdout))).toExtend<Single<void, FileError | WriteError>>();

expectTypeOf(range(0, 1).pipe(toReadableStream())).toEqualTypeOf<ReadableStream<number>>();
expectTypeOf(output(fromReadableStream(toReadableStream(just("a"))))).toBeString();
expectTypeOf(failure(fromReadableStream(new ReadableStream(), String))).toBeString();
fromReadable(process.stdin).pipe(decodeText(), toReadable());
expectTypeOf(output(fromReadable<string>(() => Readable.from(["a"])))).toBeString();
// @ts-expect-error: null would end a Node stream
toReadable(just(null));

expectTypeOf(output(fromEvent(document, "keydown"))).toEqualTypeOf<KeyboardEvent>();
expectTypeOf(output(fromEvent(window, "storage"))).toEqualTypeOf<StorageEvent>();
expectTypeOf(output(fromEvent(document.body, "focusin"))).toExtend<Event>();
expectTypeOf(output(fromEvent(new EventTarget(), "ping"))).toEqualTypeOf<Event>();
expectTypeOf(output(fromEvent<CustomEvent<number>>(window, "ping"))).toEqualTypeOf<CustomEvent<number>>();
expectTypeOf(output(fromEvent(new EventEmitter(), "data"))).toBeUnknown();
expectTypeOf(output(fromEvent<string>(process, "SIGINT"))).toBeString();

declare const socket: NodeSocket;
expectTypeOf(output(fromEvent(socket, "message"))).toEqualTypeOf<NodeSocket.MessageEvent>();
expectTypeOf(output(fromEvent(socket, "close"))).toEqualTypeOf<NodeSocket.CloseEvent>();
expectTypeOf(output(fromEvent(socket, "pong"))).toBeUnknown();
expectTypeOf(output(fromEvent<Buffer>(socket, "pong"))).toEqualTypeOf<Buffer>();

expectTypeOf(output(fetchJson("/", Body.parseAsync))).toEqualTypeOf<{ user: User }>();
expectTypeOf(output(just("").pipe(jsonLines(Body.parseAsync)))).toEqualTypeOf<{ user: User }>();
export const generic = <T>(parse: (json: unknown) => T): Publisher<T, unknown> => fetchJson("/", parse);
const lenient = just("").pipe(jsonLines(Body, { onInvalid: (error) => console.log(error.line) }));
expectTypeOf(failure(lenient)).toEqualTypeOf<LineTooLongError>();
expectTypeOf(failure(just("").pipe(jsonLines(undefined, { parse: JSON.parse })))).toEqualTypeOf<
  DecodeError | LineTooLongError
>();

const events = fetchEvents("/", { method: "POST", reconnect: { when: (error) => error.status !== 401 } });
expectTypeOf(output(events)).toEqualTypeOf<ServerSentEvent>();
expectTypeOf(failure(events)).toEqualTypeOf<NetworkError | HttpError | DecodeError | EventTooLongError>();
expectTypeOf(failure(just("").pipe(serverSentEvents(), toEventStream()))).toEqualTypeOf<
  EventTooLongError | InvalidEventError
>();
// @ts-expect-error: data is text
just({ data: 1 }).pipe(toEventStream());

expectTypeOf(output(just(1).pipe(through(new TransformStream<number, string>())))).toBeString();
expectTypeOf(failure(just("").pipe(through(() => new TextEncoderStream(), String)))).toBeString();
fetchStream("/").pipe(
  through(() => new DecompressionStream("gzip")),
  decodeText(),
);
readFile("a").pipe(
  through(() => new CompressionStream("gzip")),
  writeTo(process.stdout),
);
// @ts-expect-error: the transform takes numbers
just("").pipe(through(new TransformStream<number, string>()));
expectTypeOf(output(readFile("a").pipe(throughDuplex(createGzip)))).toEqualTypeOf<Buffer>();

expectTypeOf(output(fromObservable(rx.of(1)))).toBeNumber();
expectTypeOf(output(fromObservable(new rx.BehaviorSubject("a")))).toBeString();
expectTypeOf(output(fromObservable(toObservable(range(0, 1))))).toBeNumber();
expectTypeOf(failure(fromObservable(rx.of(1), { toFailure: String }))).toBeString();
expectTypeOf(rx.from(range(0, 1).pipe(toObservable()))).toEqualTypeOf<rx.Observable<number>>();

expectTypeOf(failure(fromPort<number, "no">(new Worker("a")))).toEqualTypeOf<"no" | PortError>();
expose(fromPort(new NodeWorker("a")), new MessageChannel().port1);
expose(just(1), self);
