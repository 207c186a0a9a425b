/** The request that an error is about. */
export interface RequestSummary {
  readonly method: string;
  /** Without credentials, query string or fragment. */
  readonly url: string;
}

/**
 * The failure of a request whose response did not arrive whole.
 *
 * @example
 * ```ts
 * declare const api: string;
 *
 * fetchData(`${api}/users`, { maxBytes: 10 }).sink({ failure: (error) => console.log(error.name, error.reason) });
 * // logs: NetworkError too-large
 * ```
 */
export class NetworkError extends Error {
  override readonly name = "NetworkError";
  readonly method: string;
  /** Without credentials, query string or fragment. */
  readonly url: string;
  /** The connection could not be made or broke, the caller's `signal` aborted, or the body passed `maxBytes`. */
  readonly reason: "connection" | "aborted" | "too-large";
  /** The status, if the headers had arrived. */
  readonly status: number | undefined;

  constructor(
    details: RequestSummary & {
      reason: NetworkError["reason"];
      /** What went wrong, in words. */
      detail: string;
      status?: number | undefined;
      cause?: unknown;
    },
  ) {
    const { method, url, status, detail, cause } = details;
    const after = status === undefined ? "" : ` after status ${status}`;
    super(`${method} ${url} failed${after}: ${detail}`, cause === undefined ? undefined : { cause });
    this.method = method;
    this.url = url;
    this.reason = details.reason;
    this.status = status;
  }
}

/**
 * The failure of a request that was answered with a status outside 200 to 299.
 *
 * @example
 * ```ts
 * declare const api: string;
 *
 * fetchJson(`${api}/status/503`).sink({
 *   failure: (error) => console.log(error.name === "HttpError" && error.status),
 * });
 * // logs: 503
 * ```
 */
export class HttpError extends Error {
  override readonly name = "HttpError";
  readonly method: string;
  /** Without credentials, query string or fragment. */
  readonly url: string;
  readonly status: number;
  /** The response's headers, by lower-case name. Left out when the error is logged. */
  declare readonly headers: Readonly<Record<string, string>>;
  /** The first MiB of the response's body, as text. Left out when the error is logged. */
  declare readonly body: string;

  constructor(details: RequestSummary & { status: number; headers?: Record<string, string>; body?: string }) {
    const { method, url, status, headers = {}, body = "" } = details;
    super(`${method} ${url} failed with status ${status}`);
    this.method = method;
    this.url = url;
    this.status = status;
    // Not enumerable: they can hold cookies, and error pages often repeat the whole URL.
    Object.defineProperties(this, { headers: { value: headers }, body: { value: body } });
  }
}
