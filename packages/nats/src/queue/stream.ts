import { type Broker, RETRY_AFTER } from "../broker/broker";
import { BrokerError } from "../broker/broker-error";
import { CODES, errorOf } from "../broker/replies";
import { shared, sleep } from "../broker/timing";
import type { Parcel } from "../format/headers";

/** Settings under JetStream's names. Those that are `undefined` are left to the broker. */
export type Config = Record<string, unknown>;

const FORMAT = "Sluice format 1";

/** A new cluster takes requests a moment before it knows all its nodes. */
const PLACEMENT_TRIES = 20;

/** Throws unless `found` has each of the settings in `wanted`. The broker leaves out those that are zero or empty. */
export function checkSettings(queue: string, found: Config, wanted: Config): void {
  for (const [key, value] of Object.entries(wanted)) {
    if (value === undefined || String(found[key] || "") === String(value || "")) continue;
    const [has, needs] = [found[key] ?? null, value].map((setting) => JSON.stringify(setting));
    throw new BrokerError(
      "conflict",
      `The queue "${queue}" exists with other settings: its ${key} is ${has}, not ${needs}.`,
    );
  }
}

/** One JetStream stream. Its name and its subjects both derive from `name`. */
export class Stream {
  readonly id: string;
  readonly subject: string;

  /** Resolves once the broker confirms that the stream is still there. */
  readonly confirm = shared(() => this.lookUp(`STREAM.INFO.${this.id}`));

  constructor(
    readonly broker: Broker,
    name: string,
  ) {
    this.id = `sluice_${name}`;
    this.subject = `sluice.${name}`;
  }

  /** Creates the stream unless it exists, checks that it has the settings in `wanted`, and returns all that it has. */
  async open(wanted: Config, defaults: Config = {}): Promise<Config> {
    const { broker, id } = this;
    const config = { name: id, description: FORMAT, ...defaults, ...JSON.parse(JSON.stringify(wanted)) };
    for (let tries = 1; ; tries++) {
      let reply = await broker.call<{ config: Config }>(`STREAM.INFO.${id}`, undefined, [
        CODES.streamNotFound,
      ]);
      if (reply.error)
        reply = await broker.call(`STREAM.CREATE.${id}`, config, [CODES.streamExists, CODES.noPeers]);
      if (!reply.error) {
        // A stream that an operator made by hand is as good, if its settings are.
        const description = /^Sluice format/.test(String(reply.config.description)) ? FORMAT : undefined;
        checkSettings(broker.queue, reply.config, { description, ...wanted });
        return reply.config;
      }
      if (tries === PLACEMENT_TRIES) throw errorOf(broker.queue, reply.error);
      await sleep(RETRY_AFTER);
    }
  }

  /**
   * Asks about the stream or its consumer, and fails if that is gone. A node that has just restarted can deny
   * knowing it for a moment, so one denial is not enough.
   */
  async lookUp<Body>(endpoint: string, body?: object): Promise<Body> {
    const reply = await this.broker.call<Body>(endpoint, body, [
      CODES.streamNotFound,
      CODES.consumerNotFound,
    ]);
    if (!reply.error) return reply;
    await sleep(RETRY_AFTER * 2);
    return this.broker.call<Body>(endpoint, body) as Promise<Body>;
  }

  /** Resolves once the broker has stored `parcel`. After `caller` has ended, it is not sent again. */
  async store({ subject, data, headers }: Parcel, caller: { readonly ended: boolean }): Promise<void> {
    await this.broker.ask({
      subject,
      data,
      headers: headers?.fields,
      proof: "seq",
      beforeRetry: async () => {
        // A deleted stream answers just as one in an election does.
        if (!caller.ended) await this.confirm();
        if (caller.ended) throw new BrokerError("closed", "The subscription has ended.");
      },
    });
  }
}
