import {
  type BufferOptions,
  type Completion,
  defect,
  finished,
  OverflowError,
  QUEUE_LIMIT,
  Queue,
} from "@sluice/core";
import { type Connection, MESSAGE_COST } from "./connection";
import type { SocketError } from "./socket-error";

/** A socket that can be paused is, once this many bytes wait. */
const HIGH_WATER = 65_536;
/** How many bytes may wait on any other socket, unless the options say otherwise. */
const MAX_BYTES = 268_435_456;
const TOO_MANY_BYTES =
  "fromSocket: 256 MiB of messages wait on a socket that cannot be paused. Request them sooner, set `size` or " +
  "`whenFull`, or use socketPort, which slows the sender.";

/** The messages of a socket that have not been asked for. It exists before its subscriber, so that none is missed. */
export class Inbox {
  /** Called when a message or the ending has come. */
  changed: (() => void) | undefined = undefined;
  /** What follows the messages. */
  ending: Completion<SocketError> | undefined = undefined;
  private readonly messages = new Queue<string | Uint8Array>(Infinity);
  private bytes = 0;
  private readonly pauses: boolean;
  private readonly undo: (() => void)[];

  constructor(
    readonly connection: Connection,
    private readonly options: BufferOptions | undefined,
  ) {
    this.pauses = connection.canPause && (options?.whenFull ?? "error") === "error";
    this.undo = [connection.listen((data) => this.receive(data)), connection.watch(() => this.check())];
    // Whatever it had to say has been missed.
    if (connection.closure) this.end({ kind: "failure", error: connection.closure.error });
  }

  get size(): number {
    return this.messages.size;
  }

  take(): string | Uint8Array {
    const message = this.messages.shift();
    this.bytes -= message.length + MESSAGE_COST;
    if (this.size === 0) this.connection.resume(this);
    return message;
  }

  /** Lets go of the socket, and of the messages. */
  discard(): void {
    this.changed = undefined;
    this.messages.clear();
    this.stop();
  }

  private receive(data: unknown): void {
    if (typeof data === "string" || ArrayBuffer.isView(data)) this.add(data as string | Uint8Array);
    else if ((data as ArrayBuffer).byteLength !== undefined) this.add(new Uint8Array(data as ArrayBuffer));
    else
      this.end(defect(new TypeError("fromSocket: the socket's binaryType was changed while it was read.")));
  }

  private add(message: string | Uint8Array): void {
    const { size = QUEUE_LIMIT, whenFull = "error" } = this.options ?? {};
    if (this.ending) return;
    if (whenFull === "dropNewest" && this.size >= Math.max(size, 1)) return;
    this.messages.push(message);
    this.bytes += message.length + MESSAGE_COST;
    this.changed?.();
    if (this.pauses) {
      // The rest of what the socket has read still comes, so `size` cannot be a hard limit here.
      if (this.size > 0 && (this.bytes >= HIGH_WATER || this.size >= size)) this.connection.pause(this);
    } else if (this.size > size) {
      if (whenFull === "error") this.end(defect(new OverflowError(size)));
      else this.take();
    } else if (this.bytes > MAX_BYTES && this.options?.size === undefined && whenFull === "error") {
      this.end(defect(new OverflowError(MAX_BYTES, TOO_MANY_BYTES)));
    }
  }

  private check(): void {
    const closure = this.connection.closure;
    if (closure) this.end(closure.normal ? finished : { kind: "failure", error: closure.error });
  }

  private end(ending: Completion<SocketError>): void {
    this.ending ??= ending;
    if (ending.kind === "defect") this.messages.clear();
    this.stop();
    this.changed?.();
  }

  private stop(): void {
    for (const undo of this.undo.splice(0)) undo();
    this.connection.resume(this);
  }
}
