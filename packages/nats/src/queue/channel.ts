import { Broker } from "../broker/broker";
import type { Message } from "../broker/connection";
import type { Line } from "../broker/line";
import { once } from "../broker/timing";
import { unpackDeadLetter } from "../format/dead-letter";
import { Consumer } from "./consumer";
import { Ledger } from "./ledger";
import { type Config, Stream } from "./stream";

/** With any other value of these, the broker would drop messages that nobody has handled, or never confirm them. */
const LOSSLESS: Config = {
  retention: "workqueue",
  storage: "file",
  discard: "new",
  max_age: 0,
  max_msgs_per_subject: -1,
  no_ack: false,
};

/** The checked options of a queue. A setting that is `undefined` is taken from the queue if that exists. */
export interface Settings {
  replicas?: number | undefined;
  ackWait?: number | undefined;
  maxMessages?: number | undefined;
  maxBytes?: number | undefined;
  maxOutage: number;
}

const limit = (value: number | undefined) => (value === Infinity ? -1 : value);

/** What stands behind a queue on the broker. */
export class Channel {
  readonly broker: Broker;
  readonly stream: Stream;
  readonly consumer: Consumer;
  readonly ledger: Ledger;

  /** Creates the queue on first use. Once that has succeeded, a queue that is missing was deleted. */
  readonly open = once(async () => {
    const { settings, source, stream } = this;
    const wanted = {
      ...LOSSLESS,
      subjects: [source ? `${stream.subject}.*.*` : stream.subject],
      num_replicas: settings.replicas,
      max_msgs: limit(settings.maxMessages),
      max_bytes: limit(settings.maxBytes),
    };
    const config = await stream.open(wanted, { num_replicas: (await source?.open())?.num_replicas });
    if (settings.ackWait !== undefined) await this.consumer.open();
    return config;
  }) as () => Promise<Config>;

  private dead: Channel | undefined = undefined;

  /** @param source - The queue whose dead letters this one holds. */
  constructor(
    line: Line,
    readonly name: string,
    private readonly settings: Settings,
    readonly decode: (message: Message) => unknown,
    readonly source?: Channel,
  ) {
    this.broker = new Broker(line, name, settings.maxOutage);
    this.stream = new Stream(this.broker, name);
    this.consumer = new Consumer(this.stream, settings.ackWait);
    this.ledger = new Ledger(this.broker, name);
  }

  get deadLetters(): Channel {
    const settings = { maxOutage: this.settings.maxOutage };
    this.dead ??= new Channel(this.broker.line, `${this.name}~dead`, settings, unpackDeadLetter, this);
    return this.dead;
  }

  /** Creates what only workers need, and returns the queue's `ackWait`. */
  async openForWork(): Promise<number> {
    const { num_replicas } = await this.open();
    const [ackWait] = await Promise.all([this.consumer.open(), this.ledger.open(num_replicas)]);
    return ackWait;
  }
}
