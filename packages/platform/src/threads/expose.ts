import {
  AnyCancellable,
  checkPublisher,
  type Demand,
  defect,
  deferred,
  finished,
  operator,
  type Publisher,
  produce,
} from "@sluice/core";
import { Feed } from "./feed";
import { LifeLock } from "./life-lock";
import { type Link, type Party, PUBLISHER } from "./link";
import type { Message } from "./messages";
import { linkOf, type PortLike } from "./port-link";

type AnyPublisher = Publisher<unknown, unknown>;

/** Runs a feed for each subscriber at the other end of a port. */
class Exposure implements Party {
  readonly id = PUBLISHER;
  readonly cancellable = new AnyCancellable(this);
  private readonly feeds = new Map<string, Feed>();
  private lock: LifeLock | undefined = undefined;

  constructor(
    private readonly link: Link,
    private readonly choose: (request: unknown) => AnyPublisher,
  ) {}

  message(message: Message): void {
    const feeds = this.feeds;
    if (message.sluice === "subscribe" && !feeds.has(message.id)) {
      this.serve(message.id, message.demand, this.choose(message.request));
    } else if (message.sluice === "request") {
      feeds.get(message.id)?.request(message.demand);
    } else if (message.sluice === "cancel") {
      feeds.get(message.id)?.cancel();
      feeds.delete(message.id);
      if (feeds.size > 0) return;
      this.lock?.release();
      this.lock = undefined;
    }
  }

  closing(): void {
    for (const feed of this.feeds.values()) feed.flush();
  }

  closed(): void {
    this.cancellable.cancel();
  }

  private serve(id: string, demand: Demand, publisher: AnyPublisher): void {
    const { link, feeds } = this;
    link.post({ sluice: "subscribed", id });
    // Posting can end a connection whose other side does not read.
    if (!link.offersPublisher) return;
    if (!link.network) {
      this.lock ??= new LifeLock();
      this.lock.whenHeld((name) => feeds.has(id) && link.post({ sluice: "lock", id, name }));
    }
    let feed: Feed;
    const feeding = operator("expose", (upstream: AnyPublisher) =>
      produce<never, unknown>((downstream) => {
        feed = new Feed(downstream, upstream, link, id, demand);
        feeds.set(id, feed);
        return feed;
      }),
    );
    feeding(publisher).sink({
      finished: () => feed.conclude(finished),
      failure: (error) => feed.conclude({ kind: "failure", error }),
      defect: (cause) => feed.conclude(defect(cause)),
    });
  }

  /** Where the inspector looks for running stages. */
  "~holds"(): Iterable<object> {
    return Array.from(this.feeds.values(), (feed) => feed.outlet);
  }

  cancel(): void {
    this.closing();
    for (const feed of this.feeds.values()) feed.cancel();
    this.feeds.clear();
    this.link.post({ sluice: "withdrawn" });
    this.link.leave(this);
    this.lock?.releaseLater();
  }
}

/**
 * Offers a publisher to `fromPort` at the other end of a port. Each subscriber there gets its own subscription, which
 * is asked for what that subscriber asks: at most 1,024 values at a time, or over a socket one at a time while it has
 * room. Cancelling the result fails those subscribers with a `PortError` and leaves the port open.
 *
 * A function is called for each subscriber, with the `request` that it gave. That is `unknown` until you check it.
 *
 * @example
 * ```ts
 * const { port1, port2 } = new MessageChannel();
 * const exposed = expose((request) => (typeof request === "number" ? range(1, request) : fail("no number")), port1);
 * for await (const n of fromPort(port2, { request: 3 })) console.log(n);
 * exposed.cancel();
 * // logs: 1, 2
 * ```
 */
export function expose(
  publisher: Publisher<unknown, unknown> | ((request: unknown) => Publisher<unknown, unknown>),
  port: PortLike,
): AnyCancellable {
  if (typeof publisher !== "function") checkPublisher("expose", "publisher", publisher);
  const link = linkOf("expose", port);
  if (link.offersPublisher) {
    throw new TypeError(
      "expose: the port already offers a publisher. Expose a function that picks one by the request.",
    );
  }
  const exposure = new Exposure(link, (request) => {
    if (typeof publisher !== "function") return publisher;
    return deferred(() => {
      const chosen = publisher(request);
      checkPublisher("expose", "the result of the function", chosen);
      return chosen;
    });
  });
  link.join(exposure);
  link.post({ sluice: "ready" });
  return exposure.cancellable;
}
