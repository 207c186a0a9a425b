import { messageOf } from "../message-of";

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

  constructor(
    readonly reason: "closed" | "clone",
    cause?: unknown,
  ) {
    super(
      reason === "closed"
        ? "The port closed before the stream ended"
        : `Something cannot be cloned across the port${cause === undefined ? "" : `: ${messageOf(cause)}`}`,
      cause === undefined ? undefined : { cause },
    );
  }
}
