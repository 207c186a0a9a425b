import { nuid } from "@nats-io/nats-core";
import {
  type Completion,
  checkCount,
  checkOptionalFunction,
  checkOptions,
  type Ending,
  operator,
  type Publisher,
  produce,
  refuse,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { BrokerError } from "./broker/broker-error";
import { endingOf } from "./broker/ending-of";
import { checkKeys } from "./checks";
import { escapeHeader, MESSAGE_ID, type Parcel, toHeaders } from "./format/headers";
import { toJson } from "./format/json";
import type { Channel } from "./queue/channel";
import { channelOf, type WorkQueue } from "./queue/work-queue";

/** The options of {@link publishTo}. */
export interface PublishToOptions<Input> {
  /** Names each value. The broker stores only the first of those that have the same id within two minutes. */
  id?: ((value: Input) => string | number) | undefined;
  /** How many values may be sent and not yet confirmed. The default is 256. */
  inFlight?: number | undefined;
}

/** However high `inFlight` is, no more is asked for while this many bytes are unconfirmed. */
const BYTES_IN_FLIGHT = 8 * 1024 * 1024;

function checkId(id: unknown): string {
  const valid = typeof id === "string" ? id !== "" && !/\p{Surrogate}/u.test(id) : Number.isFinite(id);
  if (!valid) refuse("publishTo", "the result of id", "a number, or well-formed text that is not empty", id);
  return String(id);
}

class PublishTo<Input, Failure> extends Stage<Input, Failure, number, Failure | BrokerError> {
  private opening = true;
  private stored = 0;
  private unconfirmed = 0;
  private unconfirmedBytes = 0;
  /** What stopped the flow of values. It waits until the broker has answered for all that were sent. */
  private ending: Ending<Failure | BrokerError> | undefined = undefined;
  /** The failure of the first value that was sent and not stored. It outranks `ending`, which came later. */
  private refusal: Completion<BrokerError> | undefined = undefined;

  constructor(
    downstream: Subscriber<number, Failure | BrokerError>,
    upstream: Publisher<Input, Failure>,
    private readonly channel: Channel,
    private readonly id: PublishToOptions<Input>["id"],
    private readonly inFlight: number,
  ) {
    super(downstream, upstream);
  }

  protected override begin(): void {
    this.channel.open().then(
      () => {
        this.opening = false;
        this.proceed();
      },
      (error) => this.outlet.complete(endingOf(error)),
    );
    super.begin();
  }

  protected override pull(): void {
    if (this.unconfirmed < this.inFlight && this.unconfirmedBytes < BYTES_IN_FLIGHT) this.inlet.topUp(1);
  }

  value(value: Input): void {
    // A message that is sent again after an election is known by its id, so every one has one.
    const id = this.id ? escapeHeader(checkId(this.id(value))) : nuid.next();
    try {
      this.send(this.pack(id, value));
    } catch (error) {
      const ending = endingOf(error);
      if (ending.kind === "defect") throw error;
      this.stop(ending);
    }
  }

  override completion(ending: Ending<Failure>): void {
    this.stop(ending);
  }

  protected override reportStatus(): StageStatus {
    const { opening, unconfirmed: held, inFlight: capacity, channel } = this;
    if (opening) return { held, capacity, waitingFor: `the broker to open the queue "${channel.name}"` };
    return {
      held,
      capacity,
      waitingFor: held ? `the broker to store ${held} in the queue "${channel.name}"` : undefined,
    };
  }

  private pack(id: string, value: Input): Parcel {
    const { broker, stream, name } = this.channel;
    const data = toJson(value);
    const headers = toHeaders({ [MESSAGE_ID]: id });
    const [size, limit] = [data.length + headers.size, broker.line.maxPayload];
    if (size <= limit) return { subject: stream.subject, data, headers };
    throw new BrokerError(
      "tooLarge",
      `A value for the queue "${name}" takes ${size} bytes with its id. The broker's max_payload is ${limit}.`,
    );
  }

  private async send(parcel: Parcel): Promise<void> {
    const { channel, outlet } = this;
    this.unconfirmed++;
    this.unconfirmedBytes += parcel.data.length;
    try {
      await channel.open();
      if (!outlet.ended) await channel.stream.store(parcel, outlet);
      this.stored++;
    } catch (error) {
      this.refusal ??= endingOf(error);
      this.inlet.cancel();
    }
    this.unconfirmed--;
    this.unconfirmedBytes -= parcel.data.length;
    this.proceed();
  }

  private stop(ending: Ending<Failure | BrokerError>): void {
    this.ending = ending;
    this.inlet.cancel();
    this.proceed();
  }

  private proceed(): void {
    const outlet = this.outlet;
    const ending = this.refusal ?? this.ending;
    if (!ending) {
      outlet.wake();
    } else if (!this.opening && this.unconfirmed === 0) {
      if (ending.kind === "finished") outlet.send(this.stored);
      outlet.complete(ending);
    }
  }
}

/**
 * Publishes each value to a queue as JSON, and emits their number once the broker has stored them all. Once
 * downstream has asked, it asks upstream for one value at a time, while fewer than `inFlight` are unconfirmed.
 * A failure, upstream's or its own, comes once the broker has answered for the values before it.
 *
 * A value that JSON would change, such as a `Date`, a `Map` or `NaN`, is a `BrokerError`.
 *
 * @example
 * ```ts
 * declare const orders: WorkQueue<{ id: number }>;
 *
 * const count = await from([{ id: 1 }, { id: 2 }]).pipe(
 *   publishTo(orders, { id: (order) => order.id }),
 *   toPromise(),
 * );
 * ```
 */
export function publishTo<Input>(
  queue: WorkQueue<unknown, Input>,
  options: PublishToOptions<Input> = {},
): <F>(upstream: Publisher<Input, F>) => Publisher<number, F | BrokerError, "may be late"> {
  const channel = channelOf("publishTo", queue);
  if (channel.source) refuse("publishTo", "queue", "other than a queue of dead letters", queue.name);
  checkOptions("publishTo", options);
  const { id, inFlight = 256, ...others } = options;
  checkKeys("publishTo", others);
  checkOptionalFunction("publishTo", "id", id);
  checkCount("publishTo", "inFlight", inFlight, 1);
  return operator("publishTo", <F>(upstream: Publisher<Input, F>) =>
    produce<number, F | BrokerError, "may be late">(
      (downstream) => new PublishTo(downstream, upstream, channel, id, inFlight),
    ),
  );
}
