import { createInbox, type MsgHdrs } from "@nats-io/nats-core";
import { BrokerError } from "./broker-error";
import type { BrokerConnection, Inbox, Message } from "./connection";
import { settlesWithin, shared } from "./timing";

/** A server that sends nothing for this long after a ping is taken to be frozen. */
const FROZEN_AFTER = 3000;

/** The client's default for `max_payload`, for the moments when no server has stated its own. */
const USUAL_PAYLOAD = 1024 * 1024;

/** Hears of what goes wrong with the connection. */
export interface Watcher {
  /** Whether a refusal to publish to `subject` is this watcher's failure. */
  sendsTo(subject: string): boolean;
  fail(error: BrokerError): void;
}

/** A watcher that also takes what is sent to its reply subject. */
export interface Asker extends Watcher {
  answer(message: Message): void;
}

const lines = /* @__PURE__ */ new WeakMap<BrokerConnection, Line>();

const closed = (cause?: unknown) =>
  new BrokerError("closed", "The connection to the broker is closed.", cause);

const denied = (cause: Error) =>
  new BrokerError("denied", `The broker denies access: ${cause.message}`, cause);

/** What all the queues on one connection share: an inbox for replies, and a watch on the connection's health. */
export class Line {
  static of(connection: BrokerConnection): Line {
    const line = lines.get(connection) ?? new Line(connection);
    lines.set(connection, line);
    return line;
  }

  /** The largest message that the server takes, headers included. */
  get maxPayload(): number {
    this.lastMaxPayload = this.connection.info?.max_payload ?? this.lastMaxPayload;
    return this.lastMaxPayload;
  }

  /** Whether the server in use says that it runs without JetStream. */
  get lacksJetStream(): boolean {
    const info = this.connection.info;
    return info !== undefined && !info.jetstream;
  }

  /**
   * Flushes, and leaves a server that does not answer. The client pings only every two minutes, so it is this that
   * moves a connection off a frozen one.
   */
  readonly check = shared(async () => {
    if (!(await this.flush()) && this.options.reconnect !== false)
      await this.connection.reconnect().catch(() => {});
  });

  private readonly options: { inboxPrefix?: string; reconnect?: boolean };
  private readonly watchers = new Set<Watcher>();
  private readonly askers = new Map<string, Asker>();
  private lastMaxPayload = USUAL_PAYLOAD;
  private replies: string | undefined = undefined;
  private asked = 0;
  private following = false;

  private constructor(private readonly connection: BrokerConnection) {
    // The client's types leave these out, but its own JetStream package reads them here too.
    this.options = (connection as { options?: Line["options"] }).options ?? {};
  }

  publish(subject: string, data: Uint8Array | string, options?: { reply?: string; headers?: MsgHdrs }): void {
    try {
      this.connection.publish(subject, data, options);
    } catch (cause) {
      throw this.isClosed() ? closed(cause) : new BrokerError("refused", String(cause), cause);
    }
  }

  /** Sends what the broker can do without: if the connection has closed, it is dropped. */
  tell(subject: string, data: string, options?: { reply: string }): void {
    try {
      this.connection.publish(subject, data, options);
    } catch (cause) {
      if (!this.isClosed()) throw cause;
    }
  }

  /** Waits until the server has read all that was sent, or the link has broken. Returns false if it is silent. */
  async flush(): Promise<boolean> {
    const connection = this.connection;
    const pong = connection.flush();
    for (;;) {
      const heard = connection.stats().inMsgs;
      // If it was this process that stalled, the pong is still to be read when the first wait ends.
      if ((await settlesWithin(FROZEN_AFTER, pong)) || (await settlesWithin(100, pong))) return true;
      if (connection.stats().inMsgs === heard) return false;
    }
  }

  /** Subscribes to every subject one token below a new one, which it returns. `ended` says why no more will come. */
  listen(take: (message: Message) => void, ended: (error: BrokerError) => void): [string, Inbox] {
    if (this.isClosed()) throw closed();
    const subject = createInbox(this.options.inboxPrefix);
    const inbox = this.connection.subscribe(`${subject}.*`, {
      callback: (error, message) => (error ? undefined : take(message)),
    });
    inbox.closed.then((error) => ended(error ? denied(error as Error) : closed()));
    return [subject, inbox];
  }

  /** Returns a new reply subject, whose messages go to `asker` until it is forgotten. */
  expect(asker: Asker): string {
    this.replies ??= this.listenForReplies();
    const reply = `${this.replies}.${this.asked++}`;
    this.askers.set(reply, asker);
    return reply;
  }

  forget(reply: string): void {
    this.askers.delete(reply);
  }

  /** Returns the function that stops watching. */
  watch(watcher: Watcher): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  private isClosed(): boolean {
    return this.connection.isClosed() || this.connection.isDraining();
  }

  private everyone(): Watcher[] {
    return [...this.askers.values(), ...this.watchers];
  }

  private listenForReplies(): string {
    const [subject] = this.listen(
      (message) => this.askers.get(message.subject)?.answer(message),
      (error) => {
        this.replies = undefined;
        for (const watcher of this.everyone()) watcher.fail(error);
      },
    );
    if (!this.following) this.followStatus();
    return subject;
  }

  /** A denied publication gets no reply. The server only tells the connection as a whole. */
  private async followStatus(): Promise<void> {
    this.following = true;
    for await (const { error } of this.connection.status()) {
      const { operation, subject = "" } = (error ?? {}) as { operation?: string; subject?: string };
      if (operation !== "publish") continue;
      for (const watcher of this.everyone())
        if (watcher.sendsTo(subject)) watcher.fail(denied(error as Error));
    }
  }
}
