/** Why a {@link BrokerError} happened. */
export type BrokerErrorReason =
  /** The name cannot be that of a queue. */
  | "badName"
  /** JSON cannot carry the value unchanged. */
  | "badValue"
  /** The connection was closed, is draining, or gave up reconnecting. */
  | "closed"
  /** The queue exists with other settings. */
  | "conflict"
  /** The queue was deleted after its first use. */
  | "deleted"
  /** The connection's user lacks a permission. */
  | "denied"
  /** The queue is at its limit, or the broker is out of storage. */
  | "full"
  /** The server or the account has no JetStream. */
  | "noJetStream"
  /** The broker turned a request down for another reason, which the message quotes. */
  | "refused"
  /** The value is larger than the broker takes. */
  | "tooLarge"
  /** The broker did not serve the queue for `maxOutage` milliseconds. */
  | "unavailable";

/**
 * The failure of a queue, or of the broker behind it.
 *
 * @example
 * ```ts
 * declare const orders: WorkQueue<string>;
 *
 * just("tea")
 *   .pipe(publishTo(orders))
 *   .sink({ failure: (error: BrokerError) => console.error(error.reason === "full" ? "Try later" : error) });
 * ```
 */
export class BrokerError extends Error {
  override readonly name = "BrokerError";

  constructor(
    readonly reason: BrokerErrorReason,
    message: string,
    cause?: unknown,
  ) {
    super(message, cause === undefined ? undefined : { cause });
  }
}
