export { DecodeError } from "@sluice/operators";
export {
  type EmittedBy,
  type EventEmitterLike,
  type EventOf,
  type EventTargetLike,
  type FromEventOptions,
  fromEvent,
} from "./events/from-event";
export type { FetchInit } from "./http/call";
export { HttpError, NetworkError } from "./http/errors";
export { type FetchedData, fetchData } from "./http/fetch-data";
export { fetchJson } from "./http/fetch-json";
export { fetchStream } from "./http/fetch-stream";
export {
  type FromObservableOptions,
  fromObservable,
  type ObservableLike,
} from "./observables/from-observable";
export { type InteropObservable, toObservable } from "./observables/to-observable";
export type { SocketLike } from "./sockets/connection";
export { fromSocket } from "./sockets/from-socket";
export { type SendToOptions, sendTo } from "./sockets/send-to";
export { SocketError } from "./sockets/socket-error";
export { type SocketPort, type SocketPortOptions, socketPort } from "./sockets/socket-port";
export { type FetchEventsInit, fetchEvents, type ReconnectOptions } from "./sse/fetch-events";
export {
  EventTooLongError,
  type ServerSentEvent,
  type ServerSentEventsOptions,
  serverSentEvents,
} from "./sse/server-sent-events";
export {
  InvalidEventError,
  type OutgoingEvent,
  type ToEventStreamOptions,
  toEventStream,
} from "./sse/to-event-stream";
export { fromReadableStream } from "./streams/from-readable-stream";
export { type TransformLike, through } from "./streams/through";
export { toReadableStream } from "./streams/to-readable-stream";
export { type DecodeTextOptions, decodeText, InvalidTextError } from "./text/decode-text";
export { type JsonLinesOptions, jsonLines } from "./text/json-lines";
export { type LinesOptions, LineTooLongError, lines } from "./text/lines";
export { expose } from "./threads/expose";
export { type FromPortOptions, fromPort } from "./threads/from-port";
export { PortError } from "./threads/port-error";
export type { PortLike } from "./threads/port-link";
