import { addDemand, type Demand, runCleanup } from "@sluice/core";
import { Link, type Network } from "../threads/link";
import type { Message } from "../threads/messages";
import { type Packed, unpack } from "../threads/pack";
import { PortError } from "../threads/port-error";
import { type Connection, MESSAGE_COST, NORMAL_CLOSURE } from "./connection";
import { EncodingError, encode } from "./encoding";
import { Heartbeat } from "./heartbeat";
import { Breach, ENVELOPE_BYTES, exceeds, type Incoming, PING, PONG, read, write, writeAbort } from "./wire";

/** The options of `socketPort`, with their defaults filled in. */
export interface Settings {
  maxBytes: number;
  maxRequestBytes: number;
  maxSubscriptions: number;
  timeout: number;
  onError(error: unknown): void;
}

/** As 1008, which a browser may not send. */
const BREACH = 4008;
const TOO_BIG = 1009;
/** The most characters of values that share a message. */
const BATCH_LENGTH = 32_768;
/** How many bytes of messages other than values may be added to a full socket. They need no demand, so cannot wait. */
const MAX_UNREAD = 4_194_304;

/** A link to a side that is not trusted. Only messages that keep every rule get through to the parties. */
export class SocketLink extends Link implements Network {
  override readonly network = this;
  readonly batchLength: number;
  private lastId = 0;
  /** For each subscription of this side, how many more values the other may send. */
  private readonly allowed = new Map<string, Demand>();
  /** The subscriptions of the other side. */
  private readonly served = new Set<string>();
  /** What was posted before the socket opened. */
  private readonly early: string[] = [];
  private unread = 0;
  private readonly heartbeat: Heartbeat;
  private readonly stopListening: () => void;

  constructor(
    private readonly connection: Connection,
    private readonly settings: Settings,
  ) {
    super();
    this.batchLength = Math.min(BATCH_LENGTH, (settings.maxBytes - ENVELOPE_BYTES) / 3);
    this.heartbeat = new Heartbeat(
      settings.timeout,
      () => this.notify(PING),
      () => connection.abandon(new Error(`the other side has not answered for ${settings.timeout} ms`)),
    );
    this.stopListening = connection.listen((data) => this.hear(data));
    connection.watch(() => this.changed());
    this.changed();
  }

  get obstacle(): string | undefined {
    return this.connection.writable ? undefined : this.connection.obstacle;
  }

  whenWritable(changed: () => void): () => void {
    return this.connection.watch(changed);
  }

  encode(value: unknown): string {
    return this.within("maxBytes", "a value", encode(value), ENVELOPE_BYTES);
  }

  newId(): string {
    return String(++this.lastId);
  }

  pack(thrown: unknown): Packed {
    return { value: thrown };
  }

  /** Sends what is waiting in batches, and closes the socket. */
  hangUp(): void {
    this.tell((party) => party.closing?.());
    this.connection.close(NORMAL_CLOSURE);
    this.close();
  }

  override close(cause?: unknown, fault?: PortError["fault"]): void {
    this.stopListening();
    this.heartbeat.stop();
    this.early.length = 0;
    super.close(cause, fault);
  }

  protected send(message: Message): void {
    const text = write(message);
    switch (message.sluice) {
      case "values":
        this.transmit(text);
        return;
      case "subscribe":
        // Only a repeat is the other side's doing.
        if (this.allowed.has(message.id)) break;
        this.within("maxRequestBytes", "a request", this.within("maxBytes", "a request", text));
        this.allowed.set(message.id, message.demand);
        this.transmit(text);
        return;
      case "request":
        this.allowed.set(message.id, addDemand(this.allowed.get(message.id) ?? 0, message.demand));
        break;
      case "cancel":
        this.allowed.delete(message.id);
        break;
      case "withdrawn":
        this.served.clear();
        break;
      case "failure":
        this.within("maxBytes", "a failure", text);
        break;
      case "defect":
      case "uncloneable": {
        const cause = unpack(message.thrown);
        // The other side is told the words of an `EncodingError`, and no others.
        if (!(cause instanceof EncodingError)) this.report(cause);
      }
    }
    this.notify(text);
  }

  private within(limit: "maxBytes" | "maxRequestBytes", what: string, text: string, reserve = 0): string {
    const bytes = this.settings[limit];
    if (exceeds(text, bytes - reserve))
      throw new EncodingError(`${what} is too large for ${limit} (${bytes})`);
    return text;
  }

  /** Sends a message that demand does not hold back. */
  private notify(text: string): void {
    const { open, writable } = this.connection;
    this.unread = writable || !open ? 0 : this.unread + text.length + MESSAGE_COST;
    if (this.unread > MAX_UNREAD + text.length) this.reject(new Breach("messages are not being read"));
    else this.transmit(text);
  }

  private transmit(text: string): void {
    const { connection, early } = this;
    // A listener of the user's may post between the socket's opening and `changed`.
    if (connection.connecting || early.length > 0) early.push(text);
    else if (connection.open) connection.send(text, text.length);
  }

  private changed(): void {
    const { closure, open } = this.connection;
    this.unread = 0;
    if (open) for (const text of this.early.splice(0)) this.transmit(text);
    if (!closure) return;
    const { error } = closure;
    this.close(error, error.code === BREACH || error.code === TOO_BIG ? "protocol" : undefined);
  }

  private hear(data: unknown): void {
    let message: Incoming;
    this.heartbeat.heard();
    try {
      message = this.check(data);
    } catch (breach) {
      this.reject(breach as Breach);
      return;
    }
    if (message.sluice === "ping") this.notify(PONG);
    if (message.sluice === "ping" || message.sluice === "pong") return;
    if (message.sluice === "cancel") this.served.delete(message.id);
    if (message.sluice !== "subscribe" || this.admit(message.id)) this.receive(message);
  }

  /** Throws a `Breach` for a message that is malformed, oversized or unrequested. */
  private check(data: unknown): Incoming {
    const { maxBytes, maxRequestBytes } = this.settings;
    if (typeof data !== "string") throw new Breach("a message is not text");
    if (exceeds(data, maxBytes)) throw new Breach(`a message is larger than maxBytes (${maxBytes})`);
    const message = read(data);
    if (message.sluice === "subscribe") {
      if (exceeds(data, maxRequestBytes)) {
        throw new Breach(`a request is larger than maxRequestBytes (${maxRequestBytes})`);
      }
    } else if ("id" in message && message.sluice !== "request" && message.sluice !== "cancel") {
      const id = Number(message.id);
      if (id < 1 || id > this.lastId) throw new Breach("a message is for a subscription that was never made");
      // If it is not known, it was cancelled while this was on its way.
      const allowed = this.allowed.get(message.id);
      if (message.sluice === "values" && allowed !== undefined) {
        if (message.values.length > allowed) throw new Breach("more values came than were requested");
        this.allowed.set(message.id, allowed - message.values.length);
      }
    }
    return message;
  }

  private admit(id: string): boolean {
    const { maxSubscriptions } = this.settings;
    if (!this.offersPublisher || this.served.has(id)) return false;
    const admitted = this.served.size < maxSubscriptions;
    if (admitted) this.served.add(id);
    else this.notify(writeAbort(id, "limit", `the socket is at maxSubscriptions (${maxSubscriptions})`));
    return admitted;
  }

  private reject(breach: Breach): void {
    if (!this.hasSubscribers) this.report(new PortError("closed", breach, "protocol"));
    this.connection.close(BREACH, breach.message);
    this.close(breach, "protocol");
  }

  private report(error: unknown): void {
    runCleanup(() => this.settings.onError(error));
  }
}
