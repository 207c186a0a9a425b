import { messageOf } from "../message-of";

/**
 * The failure of a WebSocket that could not connect, broke, or closed before the work on it was done.
 *
 * @example
 * ```ts
 * fromSocket(() => new WebSocket("wss://example.com/feed")).sink({
 *   value: console.log,
 *   failure: (error) => console.error(error.code, error.reason),
 * });
 * ```
 */
export class SocketError extends Error {
  override readonly name = "SocketError";

  constructor(
    /** The close code. It is 1006 if the other side gave none, as when the connection was cut or never made. */
    readonly code: number,
    /** The text that came with the code, if any. */
    readonly reason = "",
    cause?: unknown,
  ) {
    const why = cause === undefined ? reason : messageOf(cause);
    super(
      `The WebSocket closed with code ${code}${why && `: ${why}`}`,
      cause === undefined ? undefined : { cause },
    );
  }
}
