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
  /** Throws only for a body that cannot be sent again. */
  send(signal: AbortSignal): Promise<Response>;
}

function checkHeaders(caller: string, headers: HeadersInit | undefined): void {
  try {
    new Headers(headers);
  } catch {
    // The platform's message quotes the value, which is often a token.
    throw new TypeError(`${caller}: headers must be valid names and values, without line breaks`);
  }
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
  // The fields of a `Request` are inherited, and would be lost in the copy below.
  if (init !== undefined && (Object(init) !== init || "clone" in init))
    refuse(caller, "init", "a plain object", init);
  const { fetch: ownFetch, maxBytes = defaultLimit, signal = request?.signal, ...rest } = init ?? {};
  checkOptionalFunction(caller, "fetch", ownFetch);
  checkCount(caller, "maxBytes", maxBytes);
  checkHeaders(caller, rest.headers);
  if (signal && typeof signal.aborted !== "boolean") refuse(caller, "signal", "an AbortSignal", signal);
  if (request?.bodyUsed) throw new TypeError(`${caller}: input is a Request whose body has been used`);

  // Any `init` makes `fetch` reset these two, and there always is one, for the signal.
  const referral = request && { referrer: request.referrer, referrerPolicy: request.referrerPolicy };
  const body = Object(rest.body);
  const oneShot = "getReader" in body || Symbol.asyncIterator in body;
  let sent = false;
  // A `URL` can be changed later, and errors must name the one that was asked for.
  const target = request || typeof input === "string" ? input : new URL(address);
  return {
    summary: {
      method: String(rest.method ?? request?.method ?? "GET").toUpperCase(),
      url: publicUrl(address),
    },
    address,
    maxBytes,
    signal,
    send(signal) {
      if (oneShot && sent) {
        throw new TypeError(
          `${caller}: a body that is a stream can be sent only once. Make it inside deferred(() => ${caller}(…)).`,
        );
      }
      sent = true;
      const copy = request?.clone() ?? target;
      return new Promise((resolve) => resolve((ownFetch ?? fetch)(copy, { ...referral, ...rest, signal })));
    },
  };
}
