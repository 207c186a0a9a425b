import {
  type BufferOptions,
  captureContext,
  checkBufferOptions,
  defect,
  named,
  Producer,
  type Publisher,
  produce,
  type StageStatus,
  type Subscriber,
} from "@sluice/core";
import { Connection, checkSocket, NORMAL_CLOSURE, type SocketLike } from "./connection";
import { Inbox } from "./inbox";
import type { SocketError } from "./socket-error";

type Downstream = Subscriber<string | Uint8Array, SocketError>;

/** Hands out the messages of an inbox. */
abstract class SocketReader extends Producer<string | Uint8Array, SocketError> {
  protected inbox: Inbox | undefined = undefined;
  private readonly inContext = captureContext();

  protected read(inbox: Inbox): void {
    const changed = () => {
      this.outlet.wake();
      this.conclude(inbox);
    };
    this.inbox = inbox;
    inbox.changed = () => this.inContext(changed);
    if (this.outlet.ended) this.release();
    else this.conclude(inbox);
  }

  protected override pull(): void {
    const { inbox, outlet } = this;
    if (!inbox) return;
    while (inbox.size > 0 && outlet.ready) outlet.send(inbox.take());
    this.conclude(inbox);
  }

  protected override release(): void {
    this.inbox?.discard();
  }

  protected override reportStatus(): StageStatus {
    const inbox = this.inbox;
    if (!inbox || inbox.size > 0 || inbox.ending) return { held: inbox?.size };
    return { waitingFor: inbox.connection.connecting ? "the socket to open" : "a message on the socket" };
  }

  private conclude(inbox: Inbox): void {
    if (inbox.ending && inbox.size === 0 && !this.outlet.ended) this.outlet.complete(inbox.ending);
  }
}

/** Reads a socket of the user's, which only the first subscriber may do. */
class GivenSocket extends SocketReader {
  constructor(
    downstream: Downstream,
    private readonly given: Inbox,
    first: boolean,
  ) {
    super(downstream);
    if (first) this.inbox = given;
  }

  protected override begin(): void {
    const closure = this.given.connection.closure;
    if (this.inbox) this.read(this.inbox);
    else if (closure && !closure.normal) this.outlet.complete({ kind: "failure", error: closure.error });
    else {
      const mend = "Pass a function that makes one for each subscriber, or use share().";
      this.outlet.complete(
        defect(new TypeError(`fromSocket: the socket has had a subscriber already. ${mend}`)),
      );
    }
  }
}

/** Opens a socket at the first demand, and closes it at the end. */
class OwnSocket extends SocketReader {
  constructor(
    downstream: Downstream,
    private readonly makeSocket: () => SocketLike,
    private readonly options: BufferOptions | undefined,
  ) {
    super(downstream);
  }

  protected override pull(): void {
    if (!this.inbox) {
      const socket = this.makeSocket.call(undefined);
      checkSocket("fromSocket", "the result of the factory", socket);
      this.read(new Inbox(Connection.of(socket), this.options));
    }
    super.pull();
  }

  protected override release(): void {
    super.release();
    this.inbox?.connection.close(NORMAL_CLOSURE);
  }
}

/**
 * Emits the messages of a WebSocket, text as strings and the rest as bytes. It finishes when the socket closes
 * normally, and otherwise fails with a `SocketError`. Without demand, a socket of the `ws` package is paused; the
 * messages of any other are queued as `options` say.
 *
 * A function gives each subscriber its own socket, at its first demand, and cancelling closes it. A socket that you
 * pass in is heard from this call on, has one subscriber, and is yours to close.
 *
 * @example
 * ```ts
 * fromSocket(() => new WebSocket("wss://example.com/feed"))
 *   .pipe(retry(3, { delay: backoff({ initial: 500 }) }))
 *   .sink({ value: console.log, failure: (error) => console.error(error.code) });
 * ```
 */
export function fromSocket(
  socket: SocketLike | (() => SocketLike),
  options?: BufferOptions,
): Publisher<string | Uint8Array, SocketError> {
  checkBufferOptions("fromSocket", options);
  let makeReader: (downstream: Downstream) => SocketReader;
  if (typeof socket === "function") {
    makeReader = (downstream) => new OwnSocket(downstream, socket, options);
  } else {
    checkSocket("fromSocket", "socket", socket);
    const inbox = new Inbox(Connection.of(socket), options);
    let subscribers = 0;
    makeReader = (downstream) => new GivenSocket(downstream, inbox, ++subscribers === 1);
  }
  return named("fromSocket", produce(makeReader));
}
