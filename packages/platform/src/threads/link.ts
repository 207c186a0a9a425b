import { captureContext, type InContext, refuse, reportDefect } from "@sluice/core";
import type { Message } from "./messages";

/** A `MessagePort`, a `Worker` of the browser or of Node, or a worker's own `self` or `parentPort`. */
export interface PortLike {
  postMessage(message: unknown): void;
}

type Listener = (event: never) => void;

/** Everything that some kind of port has. */
interface AnyPort extends PortLike {
  on?(type: string, listener: Listener): void;
  off?(type: string, listener: Listener): void;
  addEventListener?(type: string, listener: Listener): void;
  removeEventListener?(type: string, listener: Listener): void;
  listenerCount?(type: string): number;
  start?(): void;
  close?(): void;
  terminate?(): void;
  hasRef?(): boolean;
  ref?(): void;
  unref?(): void;
  threadId?: number;
}

/** One user of a port. */
export interface Party {
  /** That of a subscription, or {@link PUBLISHER}. */
  readonly id: string;
  message(message: Message): void;
  /** The last chance to post. Only browsers give it. */
  closing?(): void;
  closed(cause?: unknown): void;
  /** A message arrived that could not be read. */
  garbled?(): void;
  /** A browser's worker could not load, or threw. In the second case it lives on. */
  troubled?(cause: unknown): void;
}

/** The id of the one party that `expose` adds to a port. */
export const PUBLISHER = "publisher";

const links = /* @__PURE__ */ new WeakMap<PortLike, Link>();

/** Throws a `TypeError` unless `port` can send and receive. */
export function checkPort(caller: string, port: AnyPort): void {
  if (typeof port?.postMessage !== "function" || typeof (port.on ?? port.addEventListener) !== "function") {
    refuse(caller, "port", "a MessagePort or a Worker", port);
  }
}

/** Node raises no event for a port that is closed already. Such a port cannot be made to hold the process. */
function isClosedInNode(port: AnyPort): boolean {
  if (port.threadId === -1) return true;
  if (!port.hasRef || port.hasRef()) return false;
  port.ref?.();
  const closed = !port.hasRef();
  port.unref?.();
  return closed;
}

/** The one set of listeners that all users of a port share. Without users it has none, so that Node can exit. */
export class Link {
  /** Whether the last news of the other side's publisher was that it is offered no longer. */
  withdrawn = false;
  private readonly parties = new Map<string, Party>();
  /** The async context in which each party joined. The port's own listeners have that of whoever made it. */
  private readonly contexts = new WeakMap<Party, InContext>();
  private readonly undo: (() => void)[] = [];
  private closed = false;

  private constructor(private readonly port: AnyPort) {}

  static of(port: PortLike): Link {
    const link = links.get(port) ?? new Link(port);
    links.set(port, link);
    return link;
  }

  post(message: Message): void {
    if (!this.closed) this.port.postMessage(message);
  }

  join(party: Party): void {
    if (this.closed || isClosedInNode(this.port)) {
      party.closed();
      return;
    }
    this.parties.set(party.id, party);
    this.contexts.set(party, captureContext());
    if (this.parties.size === 1) this.listen();
  }

  leave(party: Party): void {
    this.parties.delete(party.id);
    if (this.parties.size === 0) for (const undo of this.undo.splice(0)) undo();
  }

  private tell(news: (party: Party) => void): void {
    // A party that joins in response, as a retry does, has no part in this news.
    for (const party of [...this.parties.values()]) if (this.parties.has(party.id)) this.tellOne(party, news);
  }

  private tellOne(party: Party | undefined, news: (party: Party) => void): void {
    if (party) this.contexts.get(party)?.(() => news(party));
  }

  /** Notes that the other side is gone for good. */
  close(cause?: unknown): void {
    this.closed = true;
    this.tell((party) => party.closed(cause));
  }

  private receive(message: Message | undefined): void {
    switch (message?.sluice) {
      case undefined:
        break;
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
        this.tellOne(this.parties.get(PUBLISHER), (party) => party.message(message));
        break;
      default:
        this.tellOne(this.parties.get((message as { id: string }).id), (party) =>
          party.message(message as Message),
        );
    }
  }

  private listen(): void {
    const port = this.port;
    this.on("messageerror", () => this.tell((party) => party.garbled?.()));
    this.on("close", () => this.close());
    if (port.on) {
      // A worker's last messages come after `error` and before `exit`.
      let crash: unknown;
      this.on("message", (data) => this.receive(data));
      this.on("error", (error) => {
        crash = error;
        // Listening keeps Node from raising it, and only a subscriber has a failure to put it in.
        const subscribed = [...this.parties.keys()].some((id) => id !== PUBLISHER);
        if (!subscribed && port.listenerCount?.("error") === 1) reportDefect(error);
      });
      this.on("exit", () => this.close(crash));
    } else {
      this.on("message", (event: MessageEvent) => this.receive(event.data));
      if (port.terminate)
        this.on("error", (event: ErrorEvent) => this.tell((party) => party.troubled?.(event.message)));
      this.intercept(port.terminate ? "terminate" : "close");
      port.start?.();
    }
  }

  private on(type: string, listener: Listener): void {
    const port = this.port;
    if (port.on) port.on(type, listener);
    else port.addEventListener?.(type, listener);
    this.undo.push(() => (port.on ? port.off?.(type, listener) : port.removeEventListener?.(type, listener)));
  }

  /** Browsers raise no event on either side when a port is closed, so the call itself has to be noticed. */
  private intercept(method: "close" | "terminate"): void {
    const port = this.port;
    const original = port[method];
    if (!original) return;
    const own = Object.hasOwn(port, method);
    port[method] = () => {
      for (const party of this.parties.values()) party.closing?.();
      this.post({ sluice: "gone" });
      this.close();
      original.call(port);
    };
    this.undo.push(() => {
      if (own) port[method] = original;
      else delete port[method];
    });
  }
}
