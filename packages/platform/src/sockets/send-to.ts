import {
  checkOptions,
  type Ending,
  finished,
  operator,
  type Publisher,
  produce,
  refuse,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { Connection, CUT_SHORT, checkSocket, NORMAL_CLOSURE, type SocketLike } from "./connection";
import type { SocketError } from "./socket-error";

/** The options of {@link sendTo}. */
export interface SendToOptions {
  /**
   * Closes the socket at the end: normally after the last value, and with code 4011 after a failure or cancellation.
   * By default it is left open, since closing it ends the other direction too.
   */
  close?: boolean | undefined;
}

function sizeOf(message: unknown): number {
  if (typeof message === "string") return message.length;
  if (ArrayBuffer.isView(message)) return message.byteLength;
  // By its tag, which holds across realms. A browser would send anything else as text, such as "[object Object]".
  const tag = (message as Partial<ArrayBuffer> | undefined)?.[Symbol.toStringTag];
  if (tag === "ArrayBuffer") return (message as ArrayBuffer).byteLength;
  if (tag === "Blob" || tag === "File") return (message as Blob).size;
  return refuse("sendTo", "each value", "a string, bytes or a Blob", message);
}

class SendTo<Failure> extends Stage<unknown, Failure, void, Failure | SocketError> {
  /** `"dropped"`: a value came when the socket was closing, so only the close code is still to come. */
  private state: "sending" | "sent" | "dropped" = "sending";
  private unwatch: (() => void) | undefined = undefined;

  constructor(
    downstream: Subscriber<void, Failure | SocketError>,
    upstream: Publisher<unknown, Failure>,
    private readonly connection: Connection,
    private readonly closes: boolean,
  ) {
    super(downstream, upstream);
  }

  protected override begin(): void {
    this.unwatch = this.connection.watch(() => this.advance());
    if (this.connection.closure) this.advance();
    else super.begin();
  }

  protected override pull(): void {
    if (this.connection.writable) this.inlet.topUp(1);
  }

  value(message: unknown): void {
    const size = sizeOf(message);
    if (this.connection.open) this.connection.send(message, size);
    else this.state = "dropped";
  }

  override completion(ending: Ending<Failure>): void {
    if (ending.kind === "failure") this.outlet.complete(ending);
    else if (this.state === "sending") this.state = "sent";
    this.advance();
  }

  protected override release(): void {
    super.release();
    this.unwatch?.();
    if (this.closes) this.connection.close(CUT_SHORT, "The stream did not finish");
  }

  protected override reportStatus(): StageStatus {
    const { connection } = this;
    return this.state === "sending" && connection.writable ? {} : { waitingFor: connection.obstacle };
  }

  private advance(): void {
    const { connection, outlet } = this;
    const { closure } = connection;
    if (outlet.ended) return;
    if (closure) {
      if (this.state === "sent" && closure.clean) this.succeed();
      else outlet.complete({ kind: "failure", error: closure.error });
    } else if (this.state === "sending") {
      outlet.wake();
    } else if (connection.open) {
      if (this.closes) connection.close(NORMAL_CLOSURE);
      else if (connection.flush()) this.succeed();
    }
  }

  private succeed(): void {
    this.unwatch?.();
    this.outlet.send(undefined);
    this.outlet.complete(finished);
  }
}

/**
 * Sends each value as one message, and emits once when all have left. Once downstream has asked and the socket is
 * open, it asks upstream for one value at a time, and for none while 256 KiB are unsent. A socket that closes before
 * then, with whatever code, is a `SocketError`.
 *
 * @example
 * ```ts
 * range(0, 1000)
 *   .pipe(map(String), sendTo(new WebSocket("wss://example.com/upload"), { close: true }))
 *   .sink({ value: () => console.log("sent"), failure: (error) => console.error(error.code) });
 * ```
 */
export function sendTo(
  socket: SocketLike,
  options?: SendToOptions,
): <F>(
  upstream: Publisher<string | ArrayBuffer | ArrayBufferView | Blob, F>,
) => Publisher<void, F | SocketError, "may be late"> {
  checkSocket("sendTo", "socket", socket);
  checkOptions("sendTo", options);
  const { close = false } = options ?? {};
  if (typeof close !== "boolean") refuse("sendTo", "close", "true or false", close);
  const connection = Connection.of(socket);
  return operator("sendTo", (upstream) =>
    produce((downstream) => new SendTo(downstream, upstream, connection, close)),
  );
}
