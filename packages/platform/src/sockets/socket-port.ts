import { checkCount, checkFunction, checkOptions } from "@sluice/core";
import { LINK } from "../threads/link";
import type { PortLike } from "../threads/port-link";
import { Connection, checkSocket, type SocketLike } from "./connection";
import { SocketLink } from "./socket-link";

/** The options of {@link socketPort}. Give both ends the same sizes. */
export interface SocketPortOptions {
  /** The largest message, and so the largest value or failure. The default is 4 MiB. */
  maxBytes?: number | undefined;
  /** The largest message that carries a `request`. The default is 64 KiB. */
  maxRequestBytes?: number | undefined;
  /** How many subscriptions the other side may have at once. The default is 256. */
  maxSubscriptions?: number | undefined;
  /** How long the other side may leave pings unanswered, in milliseconds. The default is 45,000. */
  timeout?: number | undefined;
  /**
   * Takes the defects of what is exposed, and the `PortError` for a bad message that no subscriber took. The default
   * is `console.error`. They do not go to the defect handler, with which the other side could end the process.
   */
  onError?: ((error: unknown) => void) | undefined;
}

/** A WebSocket for `expose` and `fromPort`. It carries their messages only, so `postMessage` throws. */
export interface SocketPort extends PortLike {
  /** Closes the socket. The streams on it fail with a `PortError`. */
  readonly close: () => void;
}

/** Room for any message that has nothing of the user's in it. */
const MIN_BYTES = 512;

const ports = /* @__PURE__ */ new WeakMap<SocketLike, SocketPort>();

/**
 * Makes a port of a WebSocket, open or still connecting, so that `expose` and `fromPort` carry demand, cancellation
 * and failures over a network. The other side is not trusted: a message that breaks the rules ends the connection, and
 * a side that does not read holds its sources back. A socket has one port, which a second call returns.
 *
 * @example
 * ```ts
 * const port = socketPort(new WebSocket("wss://example.com/prices"));
 *
 * fromPort<number, "unknown symbol">(port, { request: { symbol: "ACME" } })
 *   .pipe(prefix(10), finalize(port.close))
 *   .sink({ value: console.log, failure: console.error });
 * ```
 */
export function socketPort(socket: SocketLike, options?: SocketPortOptions): SocketPort {
  checkSocket("socketPort", "socket", socket);
  checkOptions("socketPort", options);
  const known = ports.get(socket);
  if (known && options)
    throw new TypeError("socketPort: the socket has a port already, with its own options.");
  if (known) return known;

  const {
    maxBytes = 4 * 1024 * 1024,
    maxRequestBytes = 64 * 1024,
    maxSubscriptions = 256,
    timeout = 45_000,
    onError = (error: unknown) => console.error(error),
  } = options ?? {};
  checkCount("socketPort", "maxBytes", maxBytes, MIN_BYTES);
  checkCount("socketPort", "maxRequestBytes", maxRequestBytes, MIN_BYTES);
  checkCount("socketPort", "maxSubscriptions", maxSubscriptions);
  checkCount("socketPort", "timeout", timeout, 1);
  checkFunction("socketPort", "onError", onError);

  const link = new SocketLink(Connection.of(socket), {
    maxBytes,
    maxRequestBytes,
    maxSubscriptions,
    timeout,
    onError,
  });
  const port = {
    [LINK]: link,
    close: () => link.hangUp(),
    postMessage() {
      throw new TypeError("socketPort: the port carries only the messages of expose and fromPort.");
    },
  };
  ports.set(socket, port);
  return port;
}
