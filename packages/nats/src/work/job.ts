import { defect, type Outlet } from "@sluice/core";
import { DecodeError } from "@sluice/operators";
import type { BrokerError } from "../broker/broker-error";
import { type DeadLetter, packDeadLetter } from "../format/dead-letter";
import type { Channel } from "../queue/channel";
import type { Delivery } from "../queue/delivery";
import { Call } from "./call";
import type { Holdings } from "./holdings";
import type { Policy } from "./options";
import type { Outcome } from "./outcome";

/** The user's handler, for a batch. */
export interface Handler {
  run(values: unknown[], signal: AbortSignal): unknown;
  /** Whether it declares no parameter for its signal. */
  ignoresSignal: boolean;
}

/** What a job uses of its worker. */
export interface Workplace {
  readonly channel: Channel;
  readonly policy: Policy;
  readonly handler: Handler;
  /** The controller of all calls, if they need none of their own. */
  readonly shared: AbortController | undefined;
  readonly holdings: Holdings;
  readonly outlet: Outlet<Outcome<unknown>, BrokerError>;
  /** Takes no more messages. */
  leave(): void;
}

interface Item {
  delivery: Delivery;
  value: unknown;
}

/** Takes one batch from its bytes to its outcomes. Only trouble with the broker, or a defect, makes it reject. */
export class Job {
  /** The call of the handler, while that runs. */
  call: Call | undefined = undefined;

  constructor(private readonly worker: Workplace) {}

  async run(deliveries: Delivery[]): Promise<void> {
    const { channel, handler, holdings, outlet, policy, shared } = this.worker;
    const items: Item[] = [];
    for (const delivery of deliveries) {
      try {
        items.push({ delivery, value: await channel.decode(delivery.message) });
      } catch (cause) {
        const error =
          (cause as Error | undefined)?.name === "DecodeError" ? cause : new DecodeError({ cause });
        await this.bury({ delivery, value: undefined }, "undecodable", error);
      }
    }
    if (items.length === 0 || outlet.ended) return;

    const values = items.map(({ value }) => value);
    const call = new Call(shared ?? new AbortController());
    this.call = call;
    call.start((signal) => handler.run(values, signal), policy);
    const verdict = await call.verdict;
    this.call = undefined;

    if (verdict.kind === "success") {
      // All are acknowledged before the first outcome, which may be the last that the subscriber wants.
      for (const { delivery } of items) holdings.acknowledge(delivery);
      for (const { value } of items) outlet.send({ kind: "done", value, result: verdict.value });
    } else if (verdict.kind === "failure") {
      await Promise.all(items.map((item) => this.retry(item, verdict.error)));
    } else if (verdict.kind === "defect") {
      await this.crash(items, verdict.cause);
    }
  }

  /** Runs a suspect, once the broker knows that it is about to. */
  async try(suspect: Delivery): Promise<void> {
    const { channel, outlet } = this.worker;
    await this.orAbandon(suspect, channel.ledger.noteTrial(suspect, outlet));
    await this.run([suspect]);
  }

  /** Stores a dead letter, and only then lets the broker forget the message. */
  async bury(
    { delivery, value }: Item,
    reason: DeadLetter["reason"],
    error: unknown,
    known?: number,
  ): Promise<void> {
    const { channel, holdings, outlet } = this.worker;
    const { stream, open } = channel.deadLetters;
    const attempts = known ?? (await channel.ledger.historyOf(delivery)).attempt;
    await this.orAbandon(delivery, open());
    if (outlet.ended) return;
    const letter = { id: delivery.id, reason, attempts, error, bytes: delivery.message.data };
    const parcel = packDeadLetter(stream.subject, letter, channel.broker.line.maxPayload);
    await this.orAbandon(delivery, stream.store(parcel, outlet));
    holdings.acknowledge(delivery);
    outlet.send({ kind: "dead", value, error, attempts, reason });
  }

  /**
   * If the broker cannot store what a message needs, the worker fails. Given back at once, that message would fail
   * the next worker too, before it could handle any others and so make room.
   */
  private async orAbandon(delivery: Delivery, storing: Promise<unknown>): Promise<void> {
    try {
      await storing;
    } catch (error) {
      this.worker.holdings.abandon(delivery);
      throw error;
    }
  }

  private async retry(item: Item, error: unknown): Promise<void> {
    const { channel, holdings, outlet, policy } = this.worker;
    const { attempt } = await channel.ledger.historyOf(item.delivery);
    if (outlet.ended) return;
    if (attempt >= policy.attempts) return this.bury(item, "failed", error, attempt);
    let delay: number;
    try {
      delay = policy.delay(attempt, error);
    } catch (cause) {
      return this.crash([item], cause);
    }
    holdings.retry(item.delivery, delay);
    outlet.send({ kind: "retrying", value: item.value, error, attempt, delay });
  }

  /** A defect ends the worker, as it does any stream. Its messages go first, or they would end the next one too. */
  private async crash(items: Item[], cause: unknown): Promise<void> {
    const { channel, outlet } = this.worker;
    this.worker.leave();
    try {
      await Promise.all(items.map((item) => this.bury(item, "defect", cause)));
      // An unhandled defect ends the process, which must not happen before the acknowledgements are out.
      await channel.broker.line.flush();
    } finally {
      outlet.complete(defect(cause));
    }
  }
}
