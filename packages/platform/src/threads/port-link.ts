import { refuse, reportDefect } from "@sluice/core";
import { LINK, Link, type Party, PUBLISHER } from "./link";
import { type Message, uniqueName } from "./messages";
import { type Packed, pack } from "./pack";

/** A `MessagePort`, a `Worker` of the browser or of Node, a worker's own `self` or `parentPort`, or a `SocketPort`. */
export interface PortLike {
  postMessage(message: unknown): void;
}

type Listener = (event: never) => void;

interface NodePort extends PortLike {
  on(type: string, listener: Listener): void;
  off(type: string, listener: Listener): void;
  listenerCount?(type: string): number;
  hasRef?(): boolean;
  ref?(): void;
  unref?(): void;
  threadId?: number;
}

interface WebPort extends PortLike {
  addEventListener(type: string, listener: Listener): void;
  start?(): void;
  close?(): void;
  terminate?(): void;
}

/** A link to another thread. It watches the port from the moment that it is made, also while nobody uses it. */
abstract class PortLink<Port extends PortLike> extends Link {
  constructor(protected readonly port: Port) {
    super();
  }

  newId(): string {
    return uniqueName();
  }

  pack(thrown: unknown): Packed {
    return pack(thrown);
  }

  override join(party: Party): void {
    super.join(party);
    if (this.parties.size === 1 && !this.closed) this.use();
  }

  override leave(party: Party): void {
    super.leave(party);
    if (this.parties.size === 0) this.rest();
  }

  /** The first party has joined. */
  protected abstract use(): void;

  /** The last party has left. */
  protected abstract rest(): void;

  protected send(message: Message): void {
    this.port.postMessage(message);
  }

  protected readonly hear = (data: Message | undefined): void => {
    if (data?.sluice !== undefined) this.receive(data);
  };

  protected readonly garbled = (): void => this.tell((party) => party.garbled?.());
}

class NodeLink extends PortLink<NodePort> {
  private subscriberExpected = false;

  constructor(port: NodePort) {
    super(port);
    // A worker's last messages come after `error` and before `exit`.
    let crash: unknown;
    port.on("error", (error) => {
      crash = error;
      // Listening keeps Node from raising it, and only a subscriber has a failure to put it in.
      const taken = this.hasSubscribers || this.subscriberExpected;
      if (!taken && port.listenerCount?.("error") === 1) reportDefect(error);
    });
    port.on("exit", () => this.close(crash));
    port.on("close", () => this.close());
    port.on("messageerror", this.garbled);
  }

  override expectSubscriber(): void {
    this.subscriberExpected = true;
  }

  override join(party: Party): void {
    if (party.id !== PUBLISHER) this.subscriberExpected = false;
    if (this.parties.size === 0 && this.wasClosed()) this.close();
    super.join(party);
  }

  // This listener alone keeps the process alive.
  protected use(): void {
    this.port.on("message", this.hear);
  }

  protected rest(): void {
    this.port.off("message", this.hear);
  }

  /** Node raises no event for a port that is closed already. Such a port cannot be made to keep Node running. */
  private wasClosed(): boolean {
    const port = this.port;
    if (port.threadId === -1) return true;
    if (!port.hasRef || port.hasRef()) return false;
    port.ref?.();
    const closed = !port.hasRef();
    port.unref?.();
    return closed;
  }
}

class WebLink extends PortLink<WebPort> {
  private heard = false;
  /** What a worker threw before it had said anything. */
  private trouble: { cause: unknown } | undefined = undefined;

  constructor(port: WebPort) {
    super(port);
    port.addEventListener("message", (event: MessageEvent) => this.hear(event.data));
    port.addEventListener("messageerror", this.garbled);
    port.addEventListener("close", () => this.close());
    if (port.terminate) {
      port.addEventListener("error", ({ message: cause }: ErrorEvent) => {
        this.trouble = { cause };
        this.tell((party) => party.troubled?.(cause));
      });
    }
    this.intercept(port.terminate ? "terminate" : "close");
  }

  override join(party: Party): void {
    super.join(party);
    if (this.trouble && !this.heard) party.troubled?.(this.trouble.cause);
  }

  protected override receive(message: Message): void {
    this.heard = true;
    super.receive(message);
  }

  protected use(): void {
    globalThis.addEventListener?.("pagehide", this.pageHidden);
    this.port.start?.();
  }

  protected rest(): void {
    globalThis.removeEventListener?.("pagehide", this.pageHidden);
  }

  private readonly pageHidden = (event: PageTransitionEvent): void => {
    // A page that the browser keeps may come back. One that it drops has no use for failures.
    if (!event.persisted) this.sayGoodbye();
  };

  private sayGoodbye(): void {
    this.tell((party) => party.closing?.());
    this.post({ sluice: "gone" });
  }

  /** Browsers raise no event on either side when a port is closed, so the call itself has to be noticed. */
  private intercept(method: "close" | "terminate"): void {
    const port = this.port;
    const original = port[method];
    if (!original) return;
    const value = () => {
      this.sayGoodbye();
      this.close();
      original.call(port);
    };
    Object.defineProperty(port, method, { value, writable: true, configurable: true });
  }
}

const links = /* @__PURE__ */ new WeakMap<PortLike, Link>();

/** The link of a port. Throws a `TypeError` unless `port` can send and receive. */
export function linkOf(caller: string, port: PortLike): Link {
  const any = port as Partial<NodePort & WebPort & { [LINK]: Link }> | undefined;
  let link = any?.[LINK] ?? links.get(port);
  if (link) return link;
  if (typeof (any as Partial<WebSocket> | undefined)?.send === "function" && !any?.postMessage) {
    throw new TypeError(
      `${caller}: port must be a MessagePort or a Worker. For a WebSocket, use socketPort(socket).`,
    );
  }
  if (typeof any?.postMessage !== "function" || typeof (any.on ?? any.addEventListener) !== "function") {
    refuse(caller, "port", "a MessagePort or a Worker", port);
  }
  link = any.on ? new NodeLink(port as NodePort) : new WebLink(port as WebPort);
  links.set(port, link);
  return link;
}
