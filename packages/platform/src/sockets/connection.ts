import { captureContext, refuse } from "@sluice/core";
import { SocketError } from "./socket-error";

/** A WebSocket: the browser's, Node's own, or one of the `ws` package. */
export interface SocketLike {
  readonly readyState: number;
  readonly bufferedAmount: number;
  binaryType: string;
  send(data: string): void;
  close(code?: number, reason?: string): void;
  addEventListener(type: "open" | "message" | "error" | "close", listener: (event: unknown) => void): void;
  removeEventListener(type: "open" | "message" | "error" | "close", listener: (event: unknown) => void): void;
}

/** What `ws` adds. */
interface AnySocket extends SocketLike {
  send(data: unknown, written?: () => void): void;
  on?: unknown;
  pause?(): void;
  resume?(): void;
  terminate?(): void;
}

/** How a socket ended. */
export interface Closure {
  /** For whoever was not done with the socket. */
  readonly error: SocketError;
  /** The other side said that it had sent everything. */
  readonly normal: boolean;
  /** It was normal, and all that this side sent went out before it. */
  readonly clean: boolean;
}

export const NORMAL_CLOSURE = 1000;
/** As 1011, which a browser may not send. */
export const CUT_SHORT = 4011;
const NO_CODE = 1005;
const ABNORMAL_CLOSURE = 1006;

const CONNECTING = 0;
const OPEN = 1;
const CLOSED = 3;

/** Senders wait once this many bytes are unsent. */
const HIGH_WATER = 262_144;
/** What a message is taken to cost beside its content, so that empty ones fill a socket too. */
export const MESSAGE_COST = 64;
/** The longest time between two looks at `bufferedAmount`. */
const POLL_MS = 50;

const connections = /* @__PURE__ */ new WeakMap<SocketLike, Connection>();

/** Throws a `TypeError` unless `socket` is a WebSocket. */
export function checkSocket(caller: string, argument: string, socket: SocketLike): void {
  if (
    typeof socket?.send !== "function" ||
    typeof socket.addEventListener !== "function" ||
    typeof socket.readyState !== "number"
  ) {
    refuse(caller, argument, "a WebSocket", socket);
  }
}

/**
 * Looks after a socket from the moment that any adapter is given it: takes its errors, remembers how it ended and
 * knows when it is full. The differences between the kinds of socket stop here.
 */
export class Connection {
  closure: Closure | undefined = undefined;
  /** At most this much of what was sent has yet to leave. */
  private backlog = 0;
  /** Messages whose callback has not come. Only `ws` has callbacks; the others are polled. */
  private writing = 0;
  private measuring = false;
  private readonly watchers = new Set<() => void>();
  private readonly pausers = new Set<object>();

  private constructor(private readonly socket: AnySocket) {
    if (socket.readyState === CLOSED) this.broke(new Error("it was closed already"));
    socket.addEventListener("open", () => this.tell());
    // Node's own socket raises no `close` after it failed to connect, and `ws` may take 30 seconds over it.
    socket.addEventListener("error", (event) => this.broke((event as ErrorEvent).error));
    socket.addEventListener("close", (event) => {
      const { code, reason, wasClean } = event as CloseEvent;
      const normal = code === NORMAL_CLOSURE || code === NO_CODE;
      this.end({ error: new SocketError(code, reason), normal, clean: normal && wasClean });
    });
  }

  static of(socket: SocketLike): Connection {
    const connection = connections.get(socket) ?? new Connection(socket);
    connections.set(socket, connection);
    return connection;
  }

  get connecting(): boolean {
    return !this.closure && this.socket.readyState === CONNECTING;
  }

  get open(): boolean {
    return !this.closure && this.socket.readyState === OPEN;
  }

  /** Whether a sender may go on. If not, the watchers hear when that changes. */
  get writable(): boolean {
    return this.backlog < HIGH_WATER && this.open;
  }

  get canPause(): boolean {
    return this.socket.pause !== undefined;
  }

  /** What a sender that cannot go on is waiting for. */
  get obstacle(): string {
    return `the socket to ${this.connecting ? "open" : this.open ? "drain" : "close"}`;
  }

  /** Calls `changed`, in the present async context, when the socket opens, drains or ends. Returns the way to stop. */
  watch(changed: () => void): () => void {
    const inContext = captureContext();
    const watcher = () => inContext(changed);
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  /** Calls `receive` with the data of each message. Returns the way to stop. */
  listen(receive: (data: unknown) => void): () => void {
    const socket = this.socket;
    const listener = (event: unknown) => receive((event as MessageEvent).data);
    if (socket.binaryType !== "nodebuffer") socket.binaryType = "arraybuffer";
    socket.addEventListener("message", listener);
    return () => socket.removeEventListener("message", listener);
  }

  /** Sends a message of about `size` bytes. The socket must be open. */
  send(data: unknown, size: number): void {
    if (this.socket.on) {
      this.socket.send(data, this.written);
      this.writing++;
    } else {
      this.socket.send(data);
    }
    this.backlog += size + MESSAGE_COST;
    if (this.backlog >= HIGH_WATER) this.flush();
  }

  /** Whether all that was sent has left. If not, the watchers hear when it has. */
  flush(): boolean {
    if (this.backlog > 0 && !this.measuring) {
      this.measuring = true;
      if (this.writing === 0) this.measureAfter(0);
    }
    return this.backlog === 0;
  }

  /** Stops reading, if the socket can, until every `reader` that paused it has resumed it. */
  pause(reader: object): void {
    this.pausers.add(reader);
    this.socket.pause?.();
  }

  resume(reader: object): void {
    if (this.pausers.delete(reader) && this.pausers.size === 0) this.socket.resume?.();
  }

  /** Starts to close the socket, unless that has begun. A browser allows 1000, and codes from 3000 up. */
  close(code: number, reason?: string): void {
    if (!this.connecting && !this.open) return;
    // A paused socket would not hear the answer.
    for (const reader of this.pausers) this.resume(reader);
    this.socket.close(code, reason);
  }

  /** Ends a socket whose other side would not answer a close. */
  abandon(cause: Error): void {
    if (this.socket.terminate) this.socket.terminate();
    else this.close(CUT_SHORT);
    this.broke(cause);
  }

  private readonly written = (): void => {
    if (--this.writing === 0 && this.measuring) this.measureAfter(0);
  };

  /** Always in a later task, or a source that never waits and a reader that keeps up would hold the thread. */
  private measureAfter(ms: number): void {
    const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => void };
    if (ms === 0 && setImmediate) setImmediate(() => this.measure(ms));
    else setTimeout(() => this.measure(ms), ms);
  }

  private measure(waited: number): void {
    if (this.writing > 0 || !this.open) return;
    this.backlog = this.socket.on ? 0 : Math.min(this.backlog, this.socket.bufferedAmount);
    if (this.backlog === 0) this.measuring = false;
    else this.measureAfter(Math.min(waited + 1, POLL_MS));
    if (this.writable) this.tell();
  }

  private broke(cause: unknown): void {
    this.end({
      error: new SocketError(ABNORMAL_CLOSURE, "", cause ?? undefined),
      normal: false,
      clean: false,
    });
  }

  private end(closure: Closure): void {
    if (this.closure) return;
    this.closure = closure;
    this.tell();
    this.watchers.clear();
  }

  private tell(): void {
    for (const changed of [...this.watchers]) {
      if (!this.watchers.has(changed)) continue;
      // One that fills the socket goes to the back, so that senders take turns.
      const hadRoom = this.writable;
      changed();
      if (hadRoom && !this.writable && this.watchers.delete(changed)) this.watchers.add(changed);
    }
  }
}
