import {
  addDemand,
  type Completion,
  type Demand,
  discardCompletion,
  finished,
  type Publisher,
  Stage,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import type { Link, Network } from "./link";

/** A quarter of what a subscriber asks for at most, so that both threads can work at once. */
const BATCH = 256;
/** A value that comes this long after the last batch does not wait for others, as its thread may be busy for long. */
const QUIET_MS = 4;

/** Sends one subscriber at the other end of a port its values, in batches, and then its ending. It emits nothing. */
export class Feed extends Stage<unknown, unknown, never, unknown> {
  private batch: unknown[] = [];
  /** How many characters the batch takes on a network. */
  private length = 0;
  private lastFlush = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;
  private over = false;

  constructor(
    downstream: Subscriber<never, unknown>,
    upstream: Publisher<unknown, unknown>,
    private readonly link: Link,
    private readonly id: string,
    /** What the subscriber has asked for, less what upstream has sent. */
    private demand: Demand,
  ) {
    super(downstream, upstream);
  }

  request(demand: Demand): void {
    this.demand = addDemand(this.demand, demand);
    this.outlet.wake();
  }

  value(value: unknown): void {
    const network = this.link.network;
    this.demand--;
    if (network) this.addEncoded(value, network);
    else this.batch.push(value);
    const due = this.demand === 0 || this.batch.length >= BATCH;
    if (due || performance.now() - this.lastFlush >= QUIET_MS) this.flush();
    else if (!this.over) this.timer ??= setTimeout(() => this.flush());
  }

  /** Sends the last values and the ending. */
  conclude(completion: Completion<unknown>): void {
    const { link, id } = this;
    this.flush();
    if (this.over) {
      discardCompletion(completion);
      return;
    }
    this.cancel();
    try {
      if (completion.kind === "finished") link.post({ sluice: "finished", id });
      else if (completion.kind === "failure")
        link.post({ sluice: "failure", id, thrown: link.pack(completion.error) });
      else link.post({ sluice: "defect", id, thrown: link.pack(completion.cause) });
    } catch (error) {
      const sluice = completion.kind === "defect" ? "defect" : "uncloneable";
      link.post({ sluice, id, thrown: link.pack(error) });
    }
  }

  flush(): void {
    const { link, id, batch } = this;
    if (batch.length === 0) return;
    this.clear();
    try {
      link.post({ sluice: "values", id, values: batch });
    } catch {
      this.sendUntilUncloneable(batch);
    }
    this.lastFlush = performance.now();
  }

  /** Ends without a word to the other side. */
  cancel(): void {
    this.over = true;
    this.clear();
    this.outlet.complete(finished);
  }

  protected override begin(): void {
    this.unwatch = this.link.network?.whenWritable(() => this.outlet.wake());
    super.begin();
  }

  protected override pull(): void {
    const network = this.link.network;
    // Nothing says how large the next values are, so only one at a time keeps a full socket from growing.
    if (!network) this.inlet.topUp(this.demand);
    else if (this.demand > 0 && !network.obstacle) this.inlet.topUp(1);
  }

  protected override release(): void {
    super.release();
    this.unwatch?.();
  }

  protected override reportStatus(): StageStatus {
    const waitingFor = this.demand === 0 ? "the other side of the port to ask" : this.link.network?.obstacle;
    return { held: this.batch.length, waitingFor };
  }

  private addEncoded(value: unknown, network: Network): void {
    let text: string;
    try {
      text = network.encode(value);
    } catch (error) {
      this.flush();
      this.refuse(error);
      return;
    }
    if (this.length + text.length > network.batchLength) this.flush();
    this.batch.push(text);
    this.length += text.length + 1;
    if (this.length > network.batchLength) this.flush();
  }

  private clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.batch = [];
    this.length = 0;
  }

  private sendUntilUncloneable(values: unknown[]): void {
    const { link, id } = this;
    try {
      for (const value of values) link.post({ sluice: "values", id, values: [value] });
    } catch (error) {
      this.refuse(error);
    }
  }

  private refuse(error: unknown): void {
    this.cancel();
    this.link.post({ sluice: "uncloneable", id: this.id, thrown: this.link.pack(error) });
  }
}
