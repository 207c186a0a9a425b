import { Empty } from "@nats-io/nats-core";
import type { Broker } from "../broker/broker";
import { toNanos } from "../broker/timing";
import type { Delivery } from "./delivery";
import { Stream } from "./stream";

const DAY = 24 * 60 * 60 * 1000;

/** Without its notes a message is only judged by its deliveries, so old ones can go. */
const LIMITS = { max_age: toNanos(30 * DAY), max_msgs: 100_000 };

/** What became of the earlier deliveries of a message. */
export interface History {
  /** The number of this attempt, from 1. */
  attempt: number;
  /** Whether a worker went on trial with the message, and was not heard from again. */
  crashed: boolean;
}

/**
 * The broker counts deliveries, and cannot tell one that failed from one that a leaving worker gave back, or one that
 * killed its worker. The last two are noted here, each as an empty message whose subject says it all.
 */
export class Ledger {
  private readonly stream: Stream;

  constructor(broker: Broker, queue: string) {
    this.stream = new Stream(broker, `${queue}~ledger`);
  }

  async open(replicas: unknown): Promise<void> {
    await this.stream.open({ subjects: [`${this.stream.subject}.>`] }, { ...LIMITS, num_replicas: replicas });
  }

  /** Notes that a delivery was no attempt. A leaving worker cannot wait for confirmation. */
  noteReturned(delivery: Delivery): void {
    this.stream.broker.line.tell(this.subjectOf(delivery, "returned"), "");
  }

  /** Notes that a message is about to run alone, so that if its worker dies, it is to blame. */
  noteTrial(delivery: Delivery, caller: { readonly ended: boolean }): Promise<void> {
    const subject = this.subjectOf(delivery, "trial");
    return this.stream.store({ subject, data: Empty, headers: undefined }, caller);
  }

  async historyOf(delivery: Delivery): Promise<History> {
    if (delivery.count === 1) return { attempt: 1, crashed: false };
    const { id, subject } = this.stream;
    const { state } = await this.stream.lookUp<{ state: { subjects?: object } }>(`STREAM.INFO.${id}`, {
      subjects_filter: `${subject}.${delivery.id}.>`,
    });
    const notes = Object.keys(state.subjects ?? {}).map((note) => note.split(".").slice(-2));
    const deliveries = (kind: string) => notes.flatMap((note) => (note[1] === kind ? [note[0]] : []));
    const returned = deliveries("returned");
    return {
      attempt: Math.max(delivery.count - returned.length, 1),
      crashed: deliveries("trial").some((count) => !returned.includes(count)),
    };
  }

  private subjectOf({ id, count }: Delivery, kind: "returned" | "trial"): string {
    return `${this.stream.subject}.${id}.${count}.${kind}`;
  }
}
