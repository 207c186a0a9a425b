import { named, type Publisher, produce } from "@sluice/core";
import { type FetchInit, prepareCall, WHOLE_BODY_LIMIT } from "./call";
import type { HttpError, NetworkError } from "./errors";
import { Exchange, type Mode } from "./exchange";

/** A response and its whole body. */
export interface FetchedData {
  data: Uint8Array<ArrayBuffer>;
  /** For its status and headers. Its own body has been read. */
  response: Response;
}

/**
 * Makes a request for each subscriber, at its first demand, and emits the response with its whole body, whatever the
 * status. Cancelling aborts the request.
 *
 * @example
 * ```ts
 * declare const api: string;
 *
 * fetchData(`${api}/status/404`).sink({
 *   value: ({ response }) => console.log(response.status),
 *   failure: console.error,
 * });
 * // logs: 404
 * ```
 */
export function fetchData(
  input: string | URL | Request,
  init?: FetchInit,
): Publisher<FetchedData, NetworkError, "may be late"> {
  const call = prepareCall("fetchData", input, init, WHOLE_BODY_LIMIT);
  const mode: Mode<FetchedData, never> = {
    checkStatus: false,
    whole: async (data, response) => ({ kind: "success", value: { data, response } }),
  };
  const fetched = produce<FetchedData, NetworkError | HttpError>(
    (downstream) => new Exchange(downstream, call, mode),
  );
  return named("fetchData", fetched as Publisher<FetchedData, NetworkError, "may be late">);
}
