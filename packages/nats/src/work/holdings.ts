import { Empty } from "@nats-io/nats-core";
import type { Line } from "../broker/line";
import { toNanos } from "../broker/timing";
import type { Channel } from "../queue/channel";
import type { Delivery } from "../queue/delivery";

/** Long enough for the broker to drop a leaving worker's pull, and to store the note that excuses the delivery. */
const RETURN_DELAY = 50;

/** The deliveries that a worker has not settled. Each is settled once, and renewed until then. */
export class Holdings {
  private readonly held = new Set<Delivery>();
  private readonly line: Line;
  private timer: ReturnType<typeof setInterval> | undefined = undefined;

  constructor(private readonly channel: Channel) {
    this.line = channel.broker.line;
  }

  get size(): number {
    return this.held.size;
  }

  /** Keeps the broker from giving what is held to another worker. */
  renewWithin(ackWait: number): void {
    this.timer = setInterval(
      () => {
        for (const { reply } of this.held) this.line.tell(reply, "+WPI");
      },
      Math.min(ackWait / 4, 60_000),
    );
  }

  add(delivery: Delivery): void {
    this.held.add(delivery);
  }

  acknowledge(delivery: Delivery): void {
    // An empty reply is an acknowledgement, and the cheapest to send.
    if (this.held.delete(delivery)) this.line.publish(delivery.reply, Empty);
  }

  retry(delivery: Delivery, delay: number): void {
    if (this.held.delete(delivery)) this.line.publish(delivery.reply, nak(delay));
  }

  /** Returns a message to the queue without using up one of its attempts. */
  giveBack(delivery: Delivery): void {
    if (this.abandon(delivery)) this.line.tell(delivery.reply, nak(RETURN_DELAY));
  }

  /** The same, but the message comes back only after `ackWait`. Returns whether it was held. */
  abandon(delivery: Delivery): boolean {
    const held = this.held.delete(delivery);
    if (held) this.channel.ledger.noteReturned(delivery);
    return held;
  }

  close(): void {
    clearInterval(this.timer);
    for (const delivery of this.held) this.giveBack(delivery);
  }
}

function nak(delay: number): string {
  return delay > 0 ? `-NAK {"delay":${toNanos(delay)}}` : "-NAK";
}
