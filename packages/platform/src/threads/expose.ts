import {
  AnyCancellable,
  type Completion,
  checkPublisher,
  type Demand,
  discardCompletion,
  Inlet,
  type Publisher,
} from "@sluice/core";
import { lifeLock } from "./life-lock";
import { checkPort, Link, type Party, type PortLike, PUBLISHER } from "./link";
import type { Message } from "./messages";
import { pack } from "./pack";

/** A quarter of what a subscriber asks for at most, so that both threads can work at once. */
const BATCH = 256;
/** A value that comes this long after the last batch does not wait for others, as its thread may be busy for long. */
const QUIET_MS = 4;

/** Sends one subscriber its values, in batches. */
class Feed {
  private readonly inlet: Inlet<unknown, unknown>;
  private batch: unknown[] = [];
  private lastFlush = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private over = false;

  constructor(
    private readonly link: Link,
    private readonly id: string,
  ) {
    // The inlet wakes this when all that was asked for has arrived.
    this.inlet = new Inlet(
      { complete: (completion) => this.completion(completion), wake: () => this.flush() },
      this,
    );
  }

  start(publisher: Publisher<unknown, unknown>, demand: Demand): void {
    const { link, id } = this;
    link.post({ sluice: "subscribed", id });
    void lifeLock().then((name) => name && !this.over && link.post({ sluice: "lock", id, name }));
    this.request(demand);
    this.inlet.connect(publisher);
  }

  request(demand: Demand): void {
    this.inlet.topUp(this.inlet.outstanding + demand);
  }

  value(value: unknown): void {
    if (this.batch.push(value) >= BATCH || performance.now() - this.lastFlush >= QUIET_MS) this.flush();
    else this.timer ??= setTimeout(() => this.flush());
  }

  completion(completion: Completion<unknown>): void {
    this.flush();
    if (this.over) {
      discardCompletion(completion);
      return;
    }
    const { link, id } = this;
    this.cancel();
    try {
      if (completion.kind === "finished") link.post({ sluice: "finished", id });
      else if (completion.kind === "failure")
        link.post({ sluice: "failure", id, thrown: pack(completion.error) });
      else link.post({ sluice: "defect", id, thrown: pack(completion.cause) });
    } catch (error) {
      link.post({ sluice: completion.kind === "defect" ? "defect" : "uncloneable", id, thrown: pack(error) });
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

  cancel(): void {
    this.over = true;
    this.clear();
    this.inlet.cancel();
  }

  private clear(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.batch = [];
  }

  private sendUntilUncloneable(values: unknown[]): void {
    const { link, id } = this;
    try {
      for (const value of values) link.post({ sluice: "values", id, values: [value] });
    } catch (error) {
      this.cancel();
      link.post({ sluice: "uncloneable", id, thrown: pack(error) });
    }
  }
}

const exposing = /* @__PURE__ */ new WeakSet<PortLike>();

/**
 * Offers a publisher to `fromPort` at the other end of a port. Each subscriber there gets its own subscription, which
 * is asked for what that subscriber asks, at most 1,024 values at a time. Cancelling the result fails those
 * subscribers with a `PortError` and leaves the port open.
 *
 * @example
 * ```ts
 * const { port1, port2 } = new MessageChannel();
 * const exposed = expose(range(1, 3), port1);
 * for await (const n of fromPort(port2)) console.log(n);
 * exposed.cancel();
 * // logs: 1, 2
 * ```
 */
export function expose(publisher: Publisher<unknown, unknown>, port: PortLike): AnyCancellable {
  checkPublisher("expose", "publisher", publisher);
  checkPort("expose", port);
  if (exposing.has(port)) {
    throw new TypeError("expose: the port already offers a publisher. Use a MessageChannel for each.");
  }
  exposing.add(port);
  const link = Link.of(port);
  const feeds = new Map<string, Feed>();

  const flush = () => {
    for (const feed of feeds.values()) feed.flush();
  };
  const exposure = new AnyCancellable(() => {
    flush();
    for (const feed of feeds.values()) feed.cancel();
    feeds.clear();
    exposing.delete(port);
    link.post({ sluice: "withdrawn" });
    link.leave(party);
  });
  const party: Party = {
    id: PUBLISHER,
    message(message: Message) {
      if (message.sluice === "subscribe" && !feeds.has(message.id)) {
        const feed = new Feed(link, message.id);
        feeds.set(message.id, feed);
        feed.start(publisher, message.demand);
      } else if (message.sluice === "request") {
        feeds.get(message.id)?.request(message.demand);
      } else if (message.sluice === "cancel") {
        feeds.get(message.id)?.cancel();
        feeds.delete(message.id);
      }
    },
    closing: flush,
    closed: () => exposure.cancel(),
  };
  link.join(party);
  link.post({ sluice: "ready" });
  return exposure;
}
