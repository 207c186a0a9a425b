import { checkCount, checkDuration, checkOptions, refuse } from "@sluice/core";
import { DecodeError, type StandardSchema } from "@sluice/operators";
import { BrokerError } from "../broker/broker-error";
import type { BrokerConnection, Message } from "../broker/connection";
import { Line } from "../broker/line";
import { checkKeys, checkRange } from "../checks";
import type { DeadLetter } from "../format/dead-letter";
import { fromJson } from "../format/json";
import { Channel } from "./channel";

/** A queue whose workers get `Value`, and to which `Input` is published. They differ if its schema transforms. */
export interface WorkQueue<Value = unknown, Input = Value> {
  readonly name: string;
  /** The NATS subject to which any program can publish JSON for this queue. */
  readonly subject: string;
  /** The messages that were given up on. Work on it as on any queue. Only workers can publish to it. */
  readonly deadLetters: WorkQueue<DeadLetter, never>;
  /** Only for the compiler. */
  readonly "~types": { readonly value: Value; readonly publish: (input: Input) => void };
}

/** The options of {@link workQueue}. A setting of the queue that is left out is taken from the queue, if it exists. */
export interface WorkQueueOptions<Value = unknown, Input = Value> {
  /** Checks each message before it is handled: a Standard Schema, or a function that returns the value or throws. */
  schema?:
    | (StandardSchema<Value> & {
        readonly "~standard": { readonly types?: { readonly input: Input } | undefined };
      })
    | (((value: unknown) => Value | PromiseLike<Value>) & { "~standard"?: undefined })
    | undefined;
  /** How many nodes of a cluster store each message, from 1 to 5. A new queue has 1. */
  replicas?: number | undefined;
  /** After how many milliseconds of silence from a worker its messages go to another. A new queue has 10,000. */
  ackWait?: number | undefined;
  /** How many unfinished messages make the queue full. A new queue has no limit. */
  maxMessages?: number | undefined;
  /** How many bytes of them do, as the broker counts. A new queue has no limit. */
  maxBytes?: number | undefined;
  /** For how many milliseconds publishers and workers wait for a broker that is away. The default is 60,000. */
  maxOutage?: number | undefined;
}

/** Registered, so that a queue from one build of this package works with another. */
const CHANNEL: unique symbol = /* @__PURE__ */ Symbol.for("sluice.nats.channel");

class NatsQueue {
  readonly name: string;
  readonly subject: string;
  declare readonly "~types": never;
  declare private readonly [CHANNEL]: Channel;
  #deadLetters: NatsQueue | undefined;

  constructor(channel: Channel) {
    this.name = channel.name;
    this.subject = channel.stream.subject;
    // Not enumerable, or logging a queue would print the connection's credentials.
    Object.defineProperty(this, CHANNEL, { value: channel });
  }

  get deadLetters(): NatsQueue {
    this.#deadLetters ??= new NatsQueue(this[CHANNEL].deadLetters);
    return this.#deadLetters;
  }
}

export function channelOf(caller: string, queue: unknown): Channel {
  const channel = (queue as { [CHANNEL]?: Channel } | undefined)?.[CHANNEL];
  return channel ?? refuse(caller, "queue", "a queue from workQueue", queue);
}

function decoderOf(schema: WorkQueueOptions["schema"]): (message: Message) => unknown {
  if (schema === undefined) return ({ data }) => fromJson(data);
  // Looked for first, because a schema can be a function too.
  const standard = schema?.["~standard"];
  if (typeof standard?.validate === "function") {
    return async ({ data }) => {
      const result = await standard.validate(fromJson(data));
      if (result.issues) throw new DecodeError({ issues: result.issues });
      return result.value;
    };
  }
  if (typeof schema !== "function") refuse("workQueue", "schema", "a Standard Schema or a function", schema);
  return ({ data }) => schema(fromJson(data));
}

function checkName(name: string): void {
  if (typeof name === "string" && /^[\w-]{1,100}$/.test(name)) return;
  const given = typeof name === "string" ? JSON.stringify(name.slice(0, 120)) : typeof name;
  throw new BrokerError(
    "badName",
    `A queue's name must be 1 to 100 of A-Z, a-z, 0-9, "_" and "-", got ${given}.`,
  );
}

/**
 * Names a durable queue on NATS JetStream, which is created when it is first published to or worked on. Each
 * message goes to one worker at a time, and stays until one has handled it. You own the connection, and close it.
 *
 * A bad name throws a `BrokerError`. All other trouble is the failure of the publisher or worker that meets it.
 *
 * @example
 * ```ts
 * import { connect } from "@nats-io/transport-node";
 * import { z } from "zod";
 *
 * const connection = await connect({ servers: "127.0.0.1:4222" });
 * const orders = workQueue(connection, "orders", { schema: z.object({ id: z.number() }) });
 * ```
 */
export function workQueue<Value = unknown, Input = Value>(
  connection: BrokerConnection,
  name: string,
  options: WorkQueueOptions<Value, Input> = {},
): WorkQueue<Value, Input> {
  if (typeof connection?.publish !== "function" || typeof connection.reconnect !== "function") {
    refuse("workQueue", "connection", "what the NATS client's connect() resolves to", connection);
  }
  checkName(name);
  checkOptions("workQueue", options);
  const { schema, replicas, ackWait, maxMessages, maxBytes, maxOutage = 60_000, ...others } = options;
  checkKeys("workQueue", others);
  if (replicas !== undefined) checkRange("workQueue", "replicas", replicas, 1, 5);
  if (ackWait !== undefined) checkRange("workQueue", "ackWait", ackWait, 100, 2 ** 31 - 1);
  if (maxMessages !== undefined) checkCount("workQueue", "maxMessages", maxMessages, 1);
  if (maxBytes !== undefined) checkCount("workQueue", "maxBytes", maxBytes, 1);
  checkDuration("workQueue", "maxOutage", maxOutage);
  const settings = { replicas, ackWait, maxMessages, maxBytes, maxOutage };
  return new NatsQueue(new Channel(Line.of(connection), name, settings, decoderOf(schema)));
}
