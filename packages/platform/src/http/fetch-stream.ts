import { named, type Publisher, produce } from "@sluice/core";
import { type FetchInit, prepareCall } from "./call";
import type { HttpError, NetworkError } from "./errors";
import { Exchange } from "./exchange";

/**
 * Makes a request for each subscriber, at its first demand, and emits the chunks of the body as they are asked for,
 * so that a slow subscriber slows the server. A status outside 200 to 299 is an `HttpError`. Cancelling closes the
 * connection.
 *
 * @example
 * ```ts
 * declare const api: string;
 *
 * fetchStream(`${api}/users.jsonl`)
 *   .pipe(decodeText(), jsonLines(), count())
 *   .sink({ value: console.log, failure: console.error });
 * // logs: 3
 * ```
 */
export function fetchStream(
  input: string | URL | Request,
  init?: FetchInit,
): Publisher<Uint8Array<ArrayBuffer>, NetworkError | HttpError> {
  const call = prepareCall("fetchStream", input, init, Infinity);
  return named(
    "fetchStream",
    produce((downstream) => new Exchange(downstream, call, { checkStatus: true })),
  );
}
