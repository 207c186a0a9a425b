import {
  checkOptions,
  defect,
  finished,
  Inlet,
  named,
  Producer,
  type Publisher,
  produce,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { watchLifeLock } from "./life-lock";
import type { Link, Party } from "./link";
import type { Message } from "./messages";
import { unpack } from "./pack";
import { PortError } from "./port-error";
import { linkOf, type PortLike } from "./port-link";

/** The options of {@link fromPort}. */
export interface FromPortOptions {
  /** The argument for the function that the other side exposes. It crosses as a value does. */
  request?: unknown;
}

/** The most values on their way at once. A port's own queue has no limit, so even unlimited demand is paced. */
const WINDOW = 1024;
/** How long a new subscriber waits for another publisher to take the place of one that was withdrawn. */
const SUCCESSOR_MS = 250;

class FromPort<Output, Failure> extends Producer<Output, Failure | PortError> implements Party {
  readonly id: string;
  private readonly inlet: Inlet<Output>;
  private answered = false;
  private inBatch = false;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private lockWatch: AbortController | undefined = undefined;

  constructor(
    downstream: Subscriber<Output, Failure | PortError>,
    private readonly link: Link,
    private readonly request: unknown,
    private readonly ownWorker: boolean,
  ) {
    super(downstream);
    this.id = link.newId();
    this.inlet = new Inlet(this.outlet, { value: (value) => this.outlet.send(value), completion() {} });
  }

  message(message: Message): void {
    const outlet = this.outlet;
    switch (message.sluice) {
      case "ready":
        if (!this.answered) this.announce();
        break;
      case "withdrawn":
        this.withdrawn();
        break;
      case "subscribed":
        this.answered = true;
        break;
      case "lock":
        this.lockWatch = new AbortController();
        void watchLifeLock(message.name, this.ownWorker, this.lockWatch.signal, () => this.link.close());
        break;
      case "values":
        // One request answers the whole batch.
        this.inBatch = true;
        for (const value of message.values) this.inlet.receive(value as Output);
        this.inBatch = false;
        outlet.wake();
        break;
      case "finished":
        outlet.complete(finished);
        break;
      case "failure":
        this.fail(unpack(message.thrown) as Failure);
        break;
      case "uncloneable":
        this.fail(new PortError("clone", unpack(message.thrown)));
        break;
      case "defect":
        outlet.complete(defect(unpack(message.thrown)));
    }
  }

  closed(cause?: unknown, fault?: PortError["fault"]): void {
    this.fail(new PortError("closed", cause, fault));
  }

  garbled(): void {
    this.fail(new PortError("clone"));
  }

  troubled(cause: unknown): void {
    if (!this.answered) this.closed(cause);
  }

  protected override begin(): void {
    const { link, id } = this;
    link.join(this);
    if (this.outlet.ended) return;
    if (link.withdrawn) this.withdrawn();
    this.announce();
    this.inlet.receiveSubscription({
      request: (demand) => link.post({ sluice: "request", id, demand }),
      cancel: () => link.post({ sluice: "cancel", id }),
    });
  }

  protected override pull(): void {
    if (!this.inBatch) this.inlet.topUp(Math.min(this.outlet.demand, WINDOW));
  }

  protected override release(): void {
    this.inlet.cancel();
    this.lockWatch?.abort();
    clearTimeout(this.timer);
    this.link.leave(this);
  }

  protected override reportStatus(): StageStatus {
    if (!this.answered) return { waitingFor: "the other side of the port to expose a publisher" };
    return this.inlet.outstanding > 0 ? { waitingFor: "values from the other side of the port" } : {};
  }

  private withdrawn(): void {
    if (this.answered) {
      this.closed();
      return;
    }
    // The news may be old, with a `ready` queued behind it.
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.link.withdrawn && this.closed(), SUCCESSOR_MS);
  }

  private announce(): void {
    const { id, request } = this;
    try {
      this.link.post({ sluice: "subscribe", id, demand: this.inlet.outstanding, request });
    } catch (error) {
      this.fail(new PortError("clone", error));
    }
  }

  private fail(error: Failure | PortError): void {
    this.outlet.complete({ kind: "failure", error });
  }
}

/**
 * Subscribes to the publisher that `expose` offers at the other end of a port, waiting for it if need be. Demand
 * and cancellation go there; values, the failure and defects come back as copies. The compiler cannot see across
 * the port, so the types are those that you state.
 *
 * @example
 * ```ts
 * import { Worker } from "node:worker_threads";
 *
 * fromPort<number, never>(new Worker("./primes.js"))
 *   .pipe(prefix(10))
 *   .sink({ value: console.log, failure: (error) => console.error(error.reason) });
 * ```
 */
export function fromPort<Output = unknown, Failure = unknown>(
  port: PortLike,
  options?: FromPortOptions,
): Publisher<Output, Failure | PortError> {
  checkOptions("fromPort", options);
  const link = linkOf("fromPort", port);
  const request = options?.request;
  link.expectSubscriber();
  return named(
    "fromPort",
    produce((downstream) => new FromPort<Output, Failure>(downstream, link, request, "terminate" in port)),
  );
}
