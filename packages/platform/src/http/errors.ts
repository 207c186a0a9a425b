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
  /**
   * The connection could not be made or broke, the caller's `signal` aborted, the body passed `maxBytes`, or the
   * request is one that can never be sent.
   */
  readonly reason: "connection" | "aborted" | "too-large" | "invalid";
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

/** The wait that `Retry-After` asks for. A date is counted from the response's own, since clocks differ. */
function waitOf({ "retry-after": after = "", date = "" }: Record<string, string>): number | undefined {
  if (/^\d+$/.test(after)) return Number(after) * 1000;
  // `Date.parse` finds a date in almost anything, and the oldest of HTTP's three forms names no zone.
  const time = /^[a-z]{3}.* \d\d:\d\d:\d\d /i.test(after)
    ? Date.parse(after.replace(/\d$/, "$& GMT"))
    : Number.NaN;
  return Number.isNaN(time) ? undefined : Math.max(0, time - (Date.parse(date) || Date.now()));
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
  /** How many milliseconds the server asks you to wait, if it sent a valid `Retry-After`. */
  readonly retryAfter: number | undefined;
  /** The response's headers, by lower-case name, with repeated ones joined by `, `. Left out when the error is logged. */
  declare readonly headers: Readonly<Record<string, string>>;
  /** What came of the body in half a second, up to 1 MiB, as text. Left out when the error is logged. */
  declare readonly body: string;

  constructor(details: RequestSummary & { status: number; headers?: Record<string, string>; body?: string }) {
    const { method, url, status, headers = {}, body = "" } = details;
    super(`${method} ${url} failed with status ${status}`);
    this.method = method;
    this.url = url;
    this.status = status;
    this.retryAfter = waitOf(headers);
    // Not enumerable: they can hold cookies, and error pages often repeat the whole URL.
    Object.defineProperties(this, { headers: { value: headers }, body: { value: body } });
  }
}
