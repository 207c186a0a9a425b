import { checkCount, checkOptionalFunction, refuse } from "@sluice/core";
import type { RequestSummary } from "./errors";
import { publicUrl } from "./redact";

/** The options of the fetch functions: those of `fetch`, and these. */
export interface FetchInit extends RequestInit {
  /** Replaces the global `fetch`. */
  fetch?: ((input: string | URL | Request, init: RequestInit) => Promise<Response>) | undefined;
  /** The most bytes of body to accept, after decompression. The default is 64 MiB, or no limit for `fetchStream`. */
  maxBytes?: number | undefined;
  /** What `fetch` requires with a body that is a stream. */
  duplex?: "half";
}

/** The default limit of a body that is read whole: 64 MiB. */
export const WHOLE_BODY_LIMIT = 67_108_864;

/** A request that has been checked, and can be sent any number of times. */
export interface Call {
  readonly summary: RequestSummary;
  /** With its secrets. */
  readonly address: string;
  readonly maxBytes: number;
  /** The caller's own. */
  readonly signal: AbortSignal | null | undefined;
  /** A copy of the caller's headers. */
  headers(): Headers;
  /** Throws only for a body that cannot be sent again. */
  send(signal: AbortSignal, changes?: RequestInit): Promise<Response>;
  /** Whether the request is well formed. `fetch` rejects in one way for those that are not and for a lost connection. */
  isValid(): boolean;
}

/** Gives the headers in a form that can be read for each attempt, which an iterator cannot. */
function checkHeaders(caller: string, headers: HeadersInit): HeadersInit {
  try {
    const copy = new Headers(headers);
    return typeof (headers as Partial<Iterator<unknown>>).next === "function" ? [...copy] : headers;
  } catch {
    // The platform's message quotes the value, which is often a token.
    throw new TypeError(`${caller}: headers must be valid names and values, without line breaks`);
  }
}

/** What a `Request` would lose: any `init` resets its referrer, and before Node 24 `clone` drops its dispatcher. */
function settingsOf(request: Request): RequestInit {
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === "dispatcher");
  const { referrer, referrerPolicy } = request;
  return { referrer, referrerPolicy, ...(key && { dispatcher: Reflect.get(request, key) }) };
}

/** The fields of a `Request` are inherited, and would be lost in a copy. */
export function checkInit(caller: string, init: RequestInit | undefined): void {
  if (init !== undefined && (Object(init) !== init || "clone" in init))
    refuse(caller, "init", "a plain object", init);
}

/** Checks the arguments of a fetch function. */
export function prepareCall(
  caller: string,
  input: string | URL | Request,
  init: FetchInit | undefined,
  defaultLimit: number,
): Call {
  const request = typeof (input as Request)?.clone === "function" ? (input as Request) : undefined;
  const address = request ? request.url : typeof input === "string" ? input : (input as URL)?.href;
  if (typeof address !== "string") refuse(caller, "input", "a string, a URL or a Request", input);
  checkInit(caller, init);
  const { fetch: ownFetch, maxBytes = defaultLimit, signal = request?.signal, ...rest } = init ?? {};
  checkOptionalFunction(caller, "fetch", ownFetch);
  checkCount(caller, "maxBytes", maxBytes);
  if (rest.headers !== undefined) rest.headers = checkHeaders(caller, rest.headers);
  if (signal && typeof signal.aborted !== "boolean") refuse(caller, "signal", "an AbortSignal", signal);
  if (request?.bodyUsed) throw new TypeError(`${caller}: input is a Request whose body has been used`);

  const body = Object(rest.body);
  const oneShot = "getReader" in body || Symbol.asyncIterator in body;
  const options = { ...(request && settingsOf(request)), ...rest };
  let sent = false;
  // A `URL` can be changed later, and errors must name the one that was asked for.
  const target = request || typeof input === "string" ? input : new URL(address);
  const summary = {
    method: String(rest.method ?? request?.method ?? "GET").toUpperCase(),
    url: publicUrl(address),
  };
  return {
    summary,
    address,
    maxBytes,
    signal,
    headers: () => new Headers(rest.headers ?? request?.headers),
    send(signal, changes) {
      if (oneShot && sent) {
        throw new TypeError(
          `${caller}: a body that is a stream can be sent only once. Make it inside deferred(() => ${caller}(…)).`,
        );
      }
      sent = true;
      const copy = request?.clone() ?? target;
      return new Promise((resolve) => resolve((ownFetch ?? fetch)(copy, { ...options, ...changes, signal })));
    },
    isValid() {
      try {
        // A replacement `fetch` may have a base of its own, and the real body may be used up.
        const url = ownFetch ? new URL(address, "http://localhost") : address;
        const { method } = summary;
        return /^http/.test(
          new Request(url, { ...rest, method, body: oneShot ? new ReadableStream() : rest.body }).url,
        );
      } catch {
        return false;
      }
    },
  };
}
