import { captureContext, type InContext } from "@sluice/core";
import type { Message } from "./messages";
import type { Packed } from "./pack";
import type { PortError } from "./port-error";

/** One user of a port. */
export interface Party {
  /** That of a subscription, or {@link PUBLISHER}. */
  readonly id: string;
  message(message: Message): void;
  /** The last chance to post. Node's ports do not give it. */
  closing?(): void;
  closed(cause?: unknown, fault?: PortError["fault"]): void;
  /** A message arrived that could not be read. */
  garbled?(): void;
  /** A browser's worker could not load, or threw. In the second case it lives on. */
  troubled?(cause: unknown): void;
}

/** What a link over a network adds. The demand that comes over it is no promise that anything will be read. */
export interface Network {
  /** Why nothing more should be sent for now, to follow "waits for". */
  readonly obstacle: string | undefined;
  /** The most characters of values, with one between each two, that may share a message. */
  readonly batchLength: number;
  /** Calls `changed` whenever the obstacle may be gone. Returns the way to stop. */
  whenWritable(changed: () => void): () => void;
  /** A value as it goes into a `values` message. Throws if it cannot be carried. */
  encode(value: unknown): string;
}

/** The id of the one party that `expose` adds to a port. */
export const PUBLISHER = "publisher";

/** The key under which a port brings a link of its own. Another copy of this package finds it too. */
export const LINK = /* @__PURE__ */ Symbol.for("sluice.link");

/** What all users of a port share. It hands each message to the party that it is for. */
export abstract class Link {
  readonly network: Network | undefined = undefined;
  /** Whether the last news of the other side's publisher was that it is offered no longer. */
  withdrawn = false;
  protected readonly parties = new Map<string, Party>();
  /** The async context in which each party joined. The port's own listeners have that of whoever made it. */
  private readonly contexts = new WeakMap<Party, InContext>();
  private closure: Parameters<Party["closed"]> | undefined = undefined;

  /** An id for a new subscription. */
  abstract newId(): string;

  /** A failure or defect as it goes into a message. */
  abstract pack(thrown: unknown): Packed;

  protected abstract send(message: Message): void;

  get offersPublisher(): boolean {
    return this.parties.has(PUBLISHER);
  }

  protected get hasSubscribers(): boolean {
    return this.parties.size > (this.offersPublisher ? 1 : 0);
  }

  protected get closed(): boolean {
    return this.closure !== undefined;
  }

  /** Notes that `fromPort` was called, so that a subscriber is likely to come. */
  expectSubscriber(): void {}

  /** Throws if the message holds something that cannot cross. */
  post(message: Message): void {
    if (!this.closure) this.send(message);
  }

  join(party: Party): void {
    this.contexts.set(party, captureContext());
    if (this.closure) party.closed(...this.closure);
    else this.parties.set(party.id, party);
  }

  leave(party: Party): void {
    this.parties.delete(party.id);
  }

  /** Notes that the other side is gone for good. */
  close(cause?: unknown, fault?: PortError["fault"]): void {
    if (this.closure) return;
    this.closure = [cause, fault];
    this.tell((party) => party.closed(cause, fault));
  }

  protected tell(news: (party: Party) => void): void {
    // A party that joins in response, as a retry does, has no part in this news.
    for (const id of [...this.parties.keys()]) this.tellOne(id, news);
  }

  private tellOne(id: string, news: (party: Party) => void): void {
    const party = this.parties.get(id);
    if (party) this.contexts.get(party)?.(() => news(party));
  }

  protected receive(message: Message): void {
    switch (message.sluice) {
      case "gone":
        this.close();
        break;
      case "ready":
      case "withdrawn":
        this.withdrawn = message.sluice === "withdrawn";
        this.tell((party) => party.message(message));
        break;
      case "subscribe":
      case "request":
      case "cancel":
        this.tellOne(PUBLISHER, (party) => party.message(message));
        break;
      default:
        this.tellOne(message.id, (party) => party.message(message));
    }
  }
}
