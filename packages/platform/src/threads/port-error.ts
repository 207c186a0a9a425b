import { messageOf } from "../message-of";

const WORDS = {
  closed: "The port closed before the stream ended",
  clone: "Something cannot be cloned across the port",
  defect: "The other side ended the stream",
  limit: "The other side refused the subscription",
  protocol: "A breach of the protocol ended the connection",
};

/**
 * The failure of a stream whose port closed, or that had something to send which cannot be cloned.
 *
 * @example
 * ```ts
 * const { port1, port2 } = new MessageChannel();
 * fromPort(port1).sink({ failure: (error) => console.log(String(error)) });
 * port2.close();
 * // logs: PortError: The port closed before the stream ended
 * ```
 */
export class PortError extends Error {
  override readonly name = "PortError";
  /**
   * Over a socket, what closed the stream if it was not the connection: a `"defect"` of the publisher, the `"limit"`
   * on subscriptions, or a message of either side's that broke the `"protocol"`.
   */
  declare readonly fault?: "defect" | "limit" | "protocol";

  constructor(
    readonly reason: "closed" | "clone",
    cause?: unknown,
    fault?: PortError["fault"],
  ) {
    const what = WORDS[fault ?? reason];
    const why = cause === undefined ? "" : messageOf(cause);
    super(why ? `${what}: ${why}` : what, cause === undefined ? undefined : { cause });
    if (fault) this.fault = fault;
  }
}
