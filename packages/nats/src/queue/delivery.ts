import type { Message } from "../broker/connection";

/** One delivery of a message to a worker. */
export class Delivery {
  /** Where to settle it. */
  readonly reply: string;
  /** How many times the broker has delivered the message, this time included. */
  readonly count: number;
  /** The same for every delivery of the message, and for no other message, even in a queue that was made anew. */
  readonly id: string;

  constructor(readonly message: Message) {
    this.reply = message.reply as string;
    // $JS.ACK[.domain.account].stream.consumer.count.sequence.consumerSequence.timestamp.pending[.more]
    const tokens = this.reply.split(".");
    const at = tokens.length === 9 ? 4 : 6;
    this.count = Number(tokens[at]);
    this.id = `${tokens[at + 1]}-${tokens[at + 3]}`;
  }
}
