import { EventEmitter } from "node:events";
import { Readable } from "node:stream";
import { Worker as NodeWorker } from "node:worker_threads";
import { type FailureOf, just, type OutputOf, type Publisher, range } from "@sluice/core";
import { backoff, map, retry } from "@sluice/operators";
import {
  type DecodeError,
  decodeText,
  expose,
  fetchData,
  fetchJson,
  fetchStream,
  fromEvent,
  fromObservable,
  fromPort,
  fromReadableStream,
  type HttpError,
  type InvalidTextError,
  jsonLines,
  type LineTooLongError,
  lines,
  type NetworkError,
  type PortError,
  toObservable,
  toReadableStream,
} from "@sluice/platform";
import {
  type FileError,
  fromReadable,
  readFile,
  toReadable,
  type WriteError,
  writeTo,
} from "@sluice/platform/node";
import type { Single } from "@sluice/traits";
import * as rx from "rxjs";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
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

expectTypeOf(output(fromObservable(rx.of(1)))).toBeNumber();
expectTypeOf(output(fromObservable(new rx.BehaviorSubject("a")))).toBeString();
expectTypeOf(output(fromObservable(toObservable(range(0, 1))))).toBeNumber();
expectTypeOf(failure(fromObservable(rx.of(1), { toFailure: String }))).toBeString();
expectTypeOf(rx.from(range(0, 1).pipe(toObservable()))).toEqualTypeOf<rx.Observable<number>>();

expectTypeOf(failure(fromPort<number, "no">(new Worker("a")))).toEqualTypeOf<"no" | PortError>();
expose(fromPort(new NodeWorker("a")), new MessageChannel().port1);
expose(just(1), self);
