import {
  type Cancellable,
  checkFunction,
  type Ending,
  operator,
  type Publisher,
  produce,
  type Shape,
  Stage,
  type Subscriber,
} from "@sluice/core";
import { type ConnectablePublisher, hasEnded } from "./connectable";

/** One connection and the subscribers that keep it open. */
class Lease {
  holders = 0;
  closed = false;
  private opened = false;
  connection: Cancellable | undefined = undefined;

  open(source: ConnectablePublisher<unknown, unknown>): void {
    if (this.opened || this.closed) return;
    this.opened = true;
    const keep = (connection: Cancellable) => {
      if (this.closed) connection.cancel();
      else this.connection = connection;
    };
    // A hand-written connectable may only return its connection.
    keep(source.connect(keep));
  }

  close(): void {
    const connection = this.connection;
    this.closed = true;
    this.connection = undefined;
    connection?.cancel();
  }
}

class Autoconnect<Value, Failure> extends Stage<Value, Failure> {
  constructor(
    downstream: Subscriber<Value, Failure>,
    private readonly connectable: ConnectablePublisher<Value, Failure>,
    private readonly lease: Lease,
  ) {
    super(downstream, connectable);
    lease.holders++;
  }

  value(value: Value): void {
    this.outlet.send(value);
  }

  override completion(ending: Ending<Failure>): void {
    // The others may not have heard yet, and a subscriber that retries at once must get a new connection.
    this.lease.close();
    this.outlet.complete(ending);
  }

  protected override begin(): void {
    super.begin();
    if (!this.outlet.ended) this.lease.open(this.connectable);
  }

  protected override release(): void {
    // Disconnect first: a connection without subscribers would let a synchronous source run free.
    // A defect skips `completion`, and may be upstream's, which ends the connection, or only this subscriber's.
    if (--this.lease.holders === 0 || hasEnded(this.lease.connection)) this.lease.close();
    super.release();
  }
}

/**
 * Connects a connectable publisher for its first subscriber, and disconnects when the last has left or upstream
 * has ended. The next subscriber connects it again. Asks upstream for what downstream asks.
 *
 * @example
 * ```ts
 * const ticks = interval(5).pipe(makeConnectable(), autoconnect());
 * ticks.pipe(prefix(1)).sink((tick) => console.log(typeof tick));
 * // logs: number
 * ```
 */
export function autoconnect(): <T, F, S extends Shape = Shape>(
  upstream: ConnectablePublisher<T, F, S>,
) => Publisher<T, F, S> {
  return operator("autoconnect", (upstream) => {
    checkFunction("autoconnect", "upstream.connect", upstream?.connect);
    let lease = new Lease();
    return produce((downstream) => {
      if (lease.closed) lease = new Lease();
      return new Autoconnect(downstream, upstream, lease);
    });
  });
}
