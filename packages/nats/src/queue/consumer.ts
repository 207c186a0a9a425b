import { CODES } from "../broker/replies";
import { toNanos } from "../broker/timing";
import { type Config, checkSettings, type Stream } from "./stream";

const NAME = "workers";
const DEFAULT_ACK_WAIT = 10_000;

/**
 * With a limit on deliveries, the broker would leave a message behind in silence. With one on unacknowledged
 * messages, which counts those that wait for a retry, it would stop all workers in silence.
 */
const REQUIRED: Config = {
  ack_policy: "explicit",
  max_deliver: -1,
  max_ack_pending: -1,
  deliver_subject: "",
};

/** Each idle worker has a few open. */
const MOST_PULLS = 10_000;

/** The one durable consumer of a queue's stream, from which all its workers pull. */
export class Consumer {
  readonly pullSubject: string;
  readonly infoEndpoint: string;

  constructor(
    readonly stream: Stream,
    private readonly ackWait: number | undefined,
  ) {
    this.pullSubject = `$JS.API.CONSUMER.MSG.NEXT.${stream.id}.${NAME}`;
    this.infoEndpoint = `CONSUMER.INFO.${stream.id}.${NAME}`;
  }

  /** Creates the consumer unless it exists, checks its settings, and returns its `ackWait`. */
  async open(): Promise<number> {
    const { ackWait, stream } = this;
    const broker = stream.broker;
    // Older servers take a request to create a consumer that exists as one to change it, so look first.
    let reply = await broker.call<{ config: Config }>(this.infoEndpoint, undefined, [CODES.consumerNotFound]);
    if (reply.error) {
      const ack_wait = toNanos(ackWait ?? DEFAULT_ACK_WAIT);
      const config = { ...REQUIRED, durable_name: NAME, ack_wait, max_waiting: MOST_PULLS };
      const request = { stream_name: stream.id, action: "create", config };
      reply = await broker.call(`CONSUMER.DURABLE.CREATE.${stream.id}.${NAME}`, request, [
        CODES.consumerExists,
      ]);
    }
    const { config } = reply.error ? await this.confirm() : reply;
    checkSettings(broker.queue, config, { ...REQUIRED, ack_wait: ackWait && toNanos(ackWait) });
    return Number(config.ack_wait) / 1e6;
  }

  /** Resolves once the broker confirms that the consumer is still there. */
  confirm(): Promise<{ config: Config }> {
    return this.stream.lookUp(this.infoEndpoint);
  }
}
