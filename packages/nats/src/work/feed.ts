import { RETRY_AFTER } from "../broker/broker";
import { BrokerError } from "../broker/broker-error";
import type { Inbox, Message } from "../broker/connection";
import type { Line } from "../broker/line";
import { sleep, toNanos } from "../broker/timing";
import type { Consumer } from "../queue/consumer";
import { Delivery } from "../queue/delivery";

const HEARTBEAT = 500;
/** After this many heartbeats are missed, the open pulls are taken to be lost. */
const MISSED_BEATS = 4;
const EXPIRES = 30_000;

/**
 * The server drops a connection that falls 64 MiB behind. A pull's own `max_bytes` would prevent that, but
 * makes older servers skip redeliveries, so pulls are sized by the largest message seen.
 */
const BYTES_OWED = 16 * 1024 * 1024;
const MOST_OWED = 4096;

/** The statuses that end a pull in the ordinary way: there was nothing to send, or it expired. */
const ORDINARY = [404, 408];

/** Takes what a {@link Feed} brings. It is called from the connection's reader. */
export interface Taker {
  take(delivery: Delivery): void;
  /** The feed is ready for another pull. */
  ready(): void;
  fail(error: unknown): void;
}

/** A worker's pulls from the broker, which it makes good after an election or a lost connection. */
export class Feed {
  /** How many messages the open pulls may still bring. */
  private owed = 0;
  /** When the broker stopped answering, if it has not answered since. */
  private troubleSince: number | undefined = undefined;
  private readonly line: Line;
  private inbox: Inbox | undefined = undefined;
  private reply = "";
  private missed = 0;
  private largest: number | undefined = undefined;
  private state: "open" | "recovering" | "closed" = "open";
  private readonly timer: ReturnType<typeof setInterval>;

  constructor(
    private readonly consumer: Consumer,
    private readonly taker: Taker,
  ) {
    this.line = consumer.stream.broker.line;
    // Beats are counted, not timed, so that a stall of this process is not taken for one of the broker.
    this.timer = setInterval(() => {
      if (this.owed > 0 && ++this.missed > MISSED_BEATS) this.recover("no heartbeat");
    }, HEARTBEAT);
  }

  get awaits(): "messages" | "recovery" | undefined {
    if (this.owed === 0 && this.state !== "recovering") return undefined;
    return this.troubleSince === undefined ? "messages" : "recovery";
  }

  /**
   * Asks for more, so that up to `room` messages are owed. A pull has to be as large as all the open ones together,
   * which keeps them few, and still has the next on its way while the last is being filled.
   */
  topUp(room: number): void {
    const fitting = Math.ceil(BYTES_OWED / (this.largest ?? this.line.maxPayload));
    const batch = Math.min(room, fitting, MOST_OWED) - this.owed;
    if (batch < Math.max(this.owed, 1) || this.state !== "open") return;
    if (!this.inbox) this.listen();
    const request = { batch, expires: toNanos(EXPIRES), idle_heartbeat: toNanos(HEARTBEAT) };
    this.line.publish(this.consumer.pullSubject, JSON.stringify(request), { reply: this.reply });
    if (this.owed === 0) this.missed = 0;
    this.owed += batch;
  }

  /** Pulls no more. Messages that are already on their way still go to the taker. */
  close(): void {
    this.state = "closed";
    clearInterval(this.timer);
    this.withdraw();
  }

  private listen(): void {
    const [subject, inbox] = this.line.listen(
      (message) => this.receive(message),
      (error) => this.inbox === inbox && this.taker.fail(error),
    );
    this.reply = `${subject}.pull`;
    this.inbox = inbox;
  }

  /** A pull cannot be cancelled, but the broker drops one whose inbox has gone. */
  private withdraw(): void {
    this.inbox?.drain().catch(() => {});
    // Asking about the consumer makes the broker look at once. If an older server finds the dead pull only when it has
    // a message to redeliver, that message waits for the whole of `ackWait`.
    if (this.owed > 0) this.line.tell(`$JS.API.${this.consumer.infoEndpoint}`, "", { reply: this.reply });
    this.inbox = undefined;
    this.owed = 0;
  }

  private receive(message: Message): void {
    if (message.reply) {
      this.heard();
      this.largest = Math.max(this.largest ?? 1, message.data.length);
      if (this.owed > 0) this.owed--;
      this.taker.take(new Delivery(message));
    } else if (this.inbox && message.subject === this.reply && message.headers) {
      this.status(message.headers);
    }
  }

  private status(headers: NonNullable<Message["headers"]>): void {
    const { code, description } = headers;
    const unfilled = Number(headers.get("Nats-Pending-Messages"));
    if (code === 100) {
      this.heard();
    } else if (ORDINARY.includes(code) && unfilled > 0) {
      this.heard();
      this.owed = Math.max(this.owed - unfilled, 0);
      this.taker.ready();
    } else if (code === 400 || /push based|Exceeded MaxRequest/i.test(description)) {
      const queue = this.consumer.stream.broker.queue;
      this.taker.fail(
        new BrokerError("refused", `The broker refuses to deliver the queue "${queue}": ${description}`),
      );
    } else {
      // A change of leader, a shutdown, too many pulls, no responders or a deletion, which `recover` then confirms.
      this.recover(description || "no responders");
    }
  }

  private heard(): void {
    this.missed = 0;
    this.troubleSince = undefined;
  }

  private async recover(hindrance: string): Promise<void> {
    const earlier = this.troubleSince;
    this.troubleSince ??= performance.now();
    this.state = "recovering";
    try {
      this.withdraw();
      await Promise.all([this.line.check(), sleep(RETRY_AFTER)]);
      // Only an open pull hears of a deletion. To any later one, it looks like an election.
      if (this.state === "recovering") await this.consumer.confirm();
      if (this.state !== "recovering") return;
      if (earlier !== undefined) this.consumer.stream.broker.checkOutage(earlier, hindrance);
      this.state = "open";
      this.taker.ready();
    } catch (error) {
      if (this.state === "recovering") this.taker.fail(error);
    }
  }
}
