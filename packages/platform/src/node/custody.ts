import type { EventEmitter } from "node:events";
import type { Readable } from "node:stream";

/** The care of a stream between being handed to an adapter and being subscribed to. */
export interface Custody {
  /** What the stream has raised meanwhile. Not every stream remembers that itself. */
  readonly error: unknown;
  /** Call it when the subscription has its own listeners. Calling it again does nothing. */
  end(): void;
}

interface Watch {
  adapters: number;
  error: unknown;
  listener(error: unknown): void;
}

/** One listener for all the adapters that wait for a stream, since Node warns from the eleventh. */
const watches = /* @__PURE__ */ new WeakMap<EventEmitter, Watch>();

/** Keeps a stream's `error` event for the subscriber. Unheard, it would end the process. */
export function takeCustody(stream: EventEmitter): Custody {
  const watch: Watch = watches.get(stream) ?? {
    adapters: 0,
    error: undefined,
    listener(error) {
      watch.error ??= error;
    },
  };
  watches.set(stream, watch);
  if (watch.adapters++ === 0) stream.on("error", watch.listener);
  let ended = false;
  return {
    get error() {
      return watch.error;
    },
    end() {
      if (ended) return;
      ended = true;
      if (--watch.adapters > 0) return;
      stream.removeListener("error", watch.listener);
      watches.delete(stream);
    },
  };
}

/** Whether it is the request that an HTTP server was sent. The response that a client gets has no method. */
export function isServerRequest(stream: Readable): boolean {
  return "httpVersion" in stream && typeof (stream as { method?: unknown }).method === "string";
}

/** Also keeps the values from flowing away, as the output of a child process would when it exits. */
export function takeReadableCustody(stream: Readable): Custody {
  const custody = takeCustody(stream);
  // A stream with a `readable` listener flows only as far as it is read. Reading nothing lets an empty one end.
  const stay = () => void stream.read(0);
  const hold = () => stream.on("readable", stay);
  if (stream.readableFlowing) hold();
  // A server resumes a request that was answered unread, and needs it out of the way.
  else if (!isServerRequest(stream)) stream.once("resume", hold);
  return {
    get error() {
      return custody.error;
    },
    end() {
      custody.end();
      stream.removeListener("resume", hold);
      if (stream.listeners("readable").includes(stay)) stream.removeListener("readable", stay);
    },
  };
}
